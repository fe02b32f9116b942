project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true
    html-math-method: mathml

website:
  title: uefpp
  description: The prices that earn the most
  page-navigation: true
  navbar:
    background: primary
    search: true
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - section: Tutorials
        contents: tutorials/*.ipynb
      - reference.ipynb
      - section: Results
        contents: studies/*.ipynb
      - map.ipynb
      - section: The model
        contents: 01_model/*.ipynb
      - section: The report's BRKGA
        contents: 02_brkga/*.ipynb
      - section: The literature
        contents: 03_literature/*.ipynb
      - section: Annealing
        contents: 04_annealing/*.ipynb
      - section: Proofs
        contents: 05_proofs/*.ipynb
      - section: Limited supply
        contents: 06_supply/*.ipynb
      - section: From bytes to cells
        contents: 07_cells/*.ipynb
      - section: From cells to meaning
        contents: 08_reading/*.ipynb
      - section: Reporting
        contents: 09_reporting/*.ipynb
      - section: Smoothing
        contents: 10_smoothing/*.ipynb
      - section: Markets
        contents: 11_markets/*.ipynb
      - section: Benchmarking
        contents: 12_benchmarking/*.ipynb
      - section: Bundles
        contents: 13_bundles/*.ipynb
      - section: Quantities
        contents: 14_quantities/*.ipynb
      - section: Tolled networks
        contents: 15_networks/*.ipynb
      - section: Highways
        contents: 16_highways/*.ipynb
      - section: Conjoint studies
        contents: 17_conjoint/*.ipynb
      - section: The interface
        contents: 18_interface/*.ipynb
      - section: The app
        contents: 19_simulator/*.ipynb
      - section: The command line
        contents: 20_commands/*.ipynb
      - section: Support
        contents: 21_support/*.ipynb
      - section: Longer tests
        contents: tests/*.ipynb
