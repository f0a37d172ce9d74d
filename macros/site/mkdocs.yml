# The site's settings. The command uses this file, and the repository's mkdocs.yml inherits it.
site_name: Keisansho 計算書
docs_dir: assets
use_directory_urls: false
theme:
  name: material
  font: false
  icon:
    logo: material/book-open-page-variant-outline
  features: [navigation.footer, navigation.top]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      toggle: {icon: material/weather-night, name: ダークモード / Dark mode}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      toggle: {icon: material/weather-sunny, name: ライトモード / Light mode}
extra:
  generator: false
  homepage: index.html
  # True, not a list: the theme then includes our switch, and fetches no sitemaps for its own.
  alternate: true
extra_css: [keisansho/fonts.css, keisansho/book.css, keisansho/screen.css]
extra_javascript: [keisansho/book.js]
plugins:
  search:
    lang: [ja, en]
    pipeline: [stopWordFilter]
  keisansho: {}
