project:
  type: website
  output-dir: _docs

format:
  html:
    theme: [cosmo, theme.scss]
    css: styles.css
    toc: true
    html-math-method: mathml
    code-overflow: wrap
    grid:
      body-width: 900px
      sidebar-width: 280px

website:
  title: uefpp
  description: The prices that earn the most
  page-navigation: true
  navbar:
    background: primary
    search: true
    left: [map.ipynb, glossary.ipynb, api.ipynb, reference.ipynb]
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - map.ipynb
      - section: I. The report
        contents: 1_report/*.ipynb
      - section: II. Better solvers
        contents:
          - {section: More on the BRKGA, contents: 2_solvers/00_brkga/*.ipynb}
          - {section: The literature, contents: 2_solvers/01_literature/*.ipynb}
          - {section: Annealing, contents: 2_solvers/02_annealing/*.ipynb}
          - {section: Proofs, contents: 2_solvers/03_proofs/*.ipynb}
          - {section: Limited supply, contents: 2_solvers/04_supply/*.ipynb}
          - {section: Benchmarking, contents: 2_solvers/05_benchmarking/*.ipynb}
          - studies/01_benchmarks.ipynb
      - section: III. Other problems
        contents:
          - {section: Surveys as markets, contents: 3_problems/01_markets/*.ipynb}
          - {section: Smoothing, contents: 3_problems/02_smoothing/*.ipynb}
          - {section: Bundles, contents: 3_problems/03_bundles/*.ipynb}
          - {section: Quantities, contents: 3_problems/04_quantities/*.ipynb}
          - {section: Tolled networks, contents: 3_problems/05_networks/*.ipynb}
          - {section: Highways, contents: 3_problems/06_highways/*.ipynb}
          - {section: Conjoint studies, contents: 3_problems/07_conjoint/*.ipynb}
          - {section: Estimating from choices, contents: 3_problems/08_estimation/*.ipynb}
          - {section: Choosing the products, contents: 3_problems/09_designs/*.ipynb}
          - {section: Matching the market, contents: 3_problems/10_calibration/*.ipynb}
          - {section: Rivals who answer, contents: 3_problems/11_competition/*.ipynb}
      - section: IV. The product
        contents:
          - {section: From bytes to cells, contents: 4_product/01_cells/*.ipynb}
          - {section: From cells to meaning, contents: 4_product/02_reading/*.ipynb}
          - {section: Reporting, contents: 4_product/03_reporting/*.ipynb}
          - {section: The interface, contents: 4_product/04_interface/*.ipynb}
          - {section: The command line, contents: 4_product/05_commands/*.ipynb}
          - {section: The app, contents: 4_product/06_simulator/*.ipynb}
      - section: V. Internals
        contents:
          - {section: Inside a market, contents: 5_internals/01_model/*.ipynb}
          - {section: The BRKGA on any market, contents: 5_internals/02_brkga/*.ipynb}
          - {section: Support, contents: 5_internals/03_support/*.ipynb}
          - {section: Test markets, contents: 5_internals/04_testing/*.ipynb}
          - {section: Longer tests, contents: tests/*.ipynb}
      - text: "---"
      - section: Tutorials
        contents: tutorials/*.ipynb
      - glossary.ipynb
      - api.ipynb
      - reference.ipynb
