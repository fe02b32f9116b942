project:
  type: website
  output-dir: _docs

format:
  html:
    theme: cosmo
    css: styles.css
    toc: true

website:
  title: uefpp
  description: The prices that earn the most
  page-navigation: true
  navbar:
    background: primary
    search: true
  sidebar:
    style: floating
    contents:
      - index.ipynb
      - section: Tutorials
        contents: tutorials/*.ipynb
      - reference.ipynb
      - section: Results
        contents: studies/*.ipynb
      - section: The model
        contents: ["0[0-9]_*.ipynb", "1[01]_*.ipynb"]
      - section: The report's method
        contents: "1[2-7]_*.ipynb"
      - section: The literature
        contents: ["1[89]_*.ipynb", "2[01]_*.ipynb"]
      - section: The default solver
        contents: "2[2-7]_*.ipynb"
      - section: Proofs, and solve
        contents: ["2[89]_*.ipynb", "3[0-2]_*.ipynb"]
      - section: Spreadsheets
        contents: "3[3-8]_*.ipynb"
      - section: Tolls
        contents: ["39_*.ipynb", "4[01]_*.ipynb"]
      - section: Output and commands
        contents: "4[2-9]_*.ipynb"
      - section: Longer tests
        contents: tests/*.ipynb
