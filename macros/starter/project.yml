# Keisansho のプロジェクトです。A Keisansho project.
#   keisansho check .    判定を表示 / print the verdicts
#   keisansho serve      保存のたびに更新するプレビュー / preview on each save
#   keisansho build      site フォルダにサイトと PDF を出力 / write the site and PDFs to site/
format: 1

# 文は 1 行で書くか、ja と en に分けます。Give a text once, or under ja and en.
name:
  ja: ○○ビル 小梁の検討
  en: Floor beams of a building
editions: [ja]  # ja, en, ja-en（日英併記）から選択 / any of ja, en and ja-en

# 表紙の記載です。省いた欄は、手書き用の空欄になります。For the cover; what is left out stays blank.
cover:
  revision: 初版

# 章を、計算書の順に並べます。The chapters, in the order of the book.
chapters:
  overview:
    kind: text  # 文章の章 / a chapter of your own words
    file: overview.md

  beams:  # 章の名前は自由で、値の ID の先頭になります / your name for it, and the start of its ids
    kind: formulas  # 自分で式を書く章 / a chapter of your own formulas
    title: {ja: 小梁の検定, en: Checks of the beams}
    given:  # 数値には単位を付けます / a number takes its unit
      F: 235 N/mm2
      E: 205000 N/mm2
    rows: beams.csv  # 1 行 1 部材。xlsx も使えます / one member a row; xlsx will do too
    names:
      F: {ja: 基準強度, en: Design strength}
      E: {ja: ヤング係数, en: Young's modulus}
      L: {ja: スパン, en: span}
      w: {ja: 等分布荷重, en: uniform load}
      Z: {ja: 断面係数, en: section modulus}
      I: {ja: 断面二次モーメント, en: second moment of area}
    steps:  # 上から順に計算し、単位は自動で換算します / worked in order; units are converted for you
      M:
        name: {ja: 曲げモーメント, en: Bending moment}
        formula: w * L^2 / 8
        unit: kN*m
      sigma_b:
        name: {ja: 曲げ応力度, en: Bending stress}
        formula: M / Z
        unit: N/mm2
      f_b:
        name: {ja: 長期許容曲げ応力度（横座屈なし）, en: "Allowable bending, fully braced"}
        formula: F / 1.5
        cite: {ja: 建築基準法施行令 第90条, en: "Building Standard Law Enforcement Order, art. 90"}
      bending:
        name: {ja: 曲げ, en: Bending}
        check: sigma_b <= f_b
      delta:
        name: {ja: たわみ, en: Deflection}
        formula: 5 * w * L^4 / (384 * E * I)
        unit: mm
      deflection:
        name: {ja: たわみ, en: Deflection}
        check: delta <= L / 300
