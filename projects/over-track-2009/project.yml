extends: ../over-track
name:
  ja: 線路上空の 6 階建て建物（2009 年版）
  en: Six-storey building over railway tracks (2009)

chapters:
  largest-earthquake:
    edition: 2009
    responses: responses.csv
