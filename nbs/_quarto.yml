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
      - section: The report's method
        contents: 02_report/*.ipynb
      - section: The literature
        contents: 03_literature/*.ipynb
      - section: Annealing
        contents: 04_annealing/*.ipynb
      - section: Proofs
        contents: 05_proofs/*.ipynb
      - section: Limited supply
        contents: 06_supply/*.ipynb
      - section: Reading files
        contents: 07_reading/*.ipynb
      - section: Solving
        contents: 08_solving/*.ipynb
      - section: Bundles
        contents: 09_bundles/*.ipynb
      - section: Tolls
        contents: 10_tolling/*.ipynb
      - section: Output
        contents: 11_output/*.ipynb
      - section: Support
        contents: 12_support/*.ipynb
      - section: Longer tests
        contents: tests/*.ipynb
