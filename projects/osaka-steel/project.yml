format: 1
name:
  ja: 大阪市の 8 階建て鉄骨造事務所
  en: Eight-storey steel office in Osaka
editions: [ja, en]

chapters:
  overview:
    kind: text
    title:
      ja: 基本方針
      en: Basis of design
    file:
      ja: overview.ja.md
      en: overview.en.md

  building:
    structure:
      ja: 地上は鉄骨造の純ラーメン構造、地下 1 階は鉄筋コンクリート造の耐力壁付きラーメン構造とし、場所打ち杭で支持する。
      en: A steel moment frame on one storey of reinforced concrete basement with shear walls, on cast-in-place piles.
    ground_beams: yes
    grid:
      X:
        1: 0 m
        2: 7.2 m
        3: 14.4 m
        4: 21.6 m
        5: 28.8 m
      Y:
        A: 0 m
        B: 7.2 m
        C: 14.4 m
        D: 21.6 m
    storeys:
      8: {height: 4.0 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
      7: {height: 4.0 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
      6: {height: 4.0 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
      5: {height: 4.0 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
      4: {height: 4.0 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
      3: {height: 4.0 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
      2: {height: 4.0 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
      1: {height: 4.5 m, area: 622 m2, use: {ja: 事務室, en: Offices}}
    materials:
      SN400A: {ja: 小梁, en: Sub-beams}
      SN490B: {ja: 大梁, en: Girders}
      BCP325: {ja: 柱, en: Columns}
      SD345: {ja: 杭の帯筋, en: Hoops of piles}
      SD390: {ja: 杭の主筋, en: Main bars of piles}
      Fc24: {ja: スラブ、地下躯体, en: Slabs and basement}
      Fc30: {ja: 杭, en: Piles}

  members:
    kind: steel-members
    girder_places:
      GX: {along: X}
      GY: {along: Y}
    column_places:
      C1: {}
    girders: girders.csv
    columns: columns.csv
    sub_beams:
      section: H-400x200x8x13
      grade: SN400A
      spacing: 2.4 m

  log:
    kind: boring-log
    file: boring.xml
    soils: soils.csv

  liquefaction:
    acceleration: 3.5 m/s2

  foundation:
    pile:
      diameter: 1800 mm
      length: 29 m
      Fc: 30 N/mm2
      cover: 150 mm
      main_bars: 48-D35
      main_grade: SD390
      head_hoops: 2-D16@100
      head_length: 15 m
      hoops: 2-D16@150
      hoop_grade: SD345

  loads:
    kind: floor-loads
    rooms:
      1:
        name: {ja: 屋根, en: Roof}
        floors: R
        dead: 6200 N/m2
        slab: 1800 N/m2
        sub_beam: 1800 N/m2
        frame: 1300 N/m2
        seismic: 600 N/m2
      2:
        name: {ja: 事務室, en: Offices}
        floors: 2, 3, 4, 5, 6, 7, 8
        dead: 4700 N/m2
        slab: 2900 N/m2
        sub_beam: 2900 N/m2
        frame: 1800 N/m2
        seismic: 800 N/m2

  weights:
    kind: storey-weights
    sub_beams_along: Y
    cladding: 1.2 kN/m2
    steel: 92 kN/m3

  seismic:
    kind: seismic-load
    Z: 1.0
    ground_type: 2
    steel_share: 1.0

  osaka:
    kind: osaka-load
    zone: H
    grade: B

  frame:
    kind: frame-model
    base: fixed
    steel_top: 150 mm
    haunch: 0 mm
    slab: 150 mm
    slab_Fc: 24 N/mm2

  stresses:
    kind: frame-stresses

  member-checks:
    bracing: 2400 mm
    buckling_factor: 1.8
    deflection_limit: 1/300

  pushover:
    limit_drift: 1/75
    end_drift: 1/30

  steel:
    kind: osaka-steel

  basement:
    kind: osaka-basement
    k0: 0.25
    levels:
      1F: {depth: 0 m, W: 9500 kN, Aw_X: 20.2 m2, Aw_Y: 15.1 m2, Ac: 20.0 m2}
      B1F: {depth: 5 m, W: 16000 kN}

  springs:
    kind: soil-springs

  piles:
    kind: osaka-piles
    embedment: 6 m
    analysis:
      secant: 0.25

  checklist:
    kind: osaka-checklist
    answers:
      isolation:
        verdict: OK
        ground:
          ja: 該当しない。耐震構造である。
          en: Not applicable; there is none.
      lateral-spread:
        verdict: OK
        ground:
          ja: 敷地は平坦で、護岸から十分に離れている。
          en: The site is level, and far from any quay.
      elevation:
        verdict: OK
        ground:
          ja: 各階の平面は同じで、断面は少しずつ変えている。
          en: All floors are alike, and sections change by small steps.
      foundation-members:
        verdict: OK
        ground:
          ja: 別途の基礎の計算書による。
          en: By a separate calculation of the foundation.
      vertical-motion:
        verdict: OK
        ground:
          ja: 該当しない。スパンは 7.2 m で、片持ち部分はない。
          en: Not applicable; spans are 7.2 m, with no cantilevers.
      non-structural:
        verdict: OK
        ground:
          ja: 外装と間仕切りは、1/100 の変形に追随する納まりとする。
          en: Cladding and partitions are detailed to follow a drift of 1/100.
      plan:
        verdict: OK
        ground:
          ja: 平面は対称で、エキスパンションジョイントはない。
          en: The plan is symmetric, with no expansion joint.
      yielding:
        verdict: OK
        ground:
          ja: ヒンジ図と柱梁耐力比による。
          en: By the hinge diagrams and the column-to-beam ratios.
      basement:
        verdict: OK
        ground:
          ja: 外周の全面を耐力壁とし、ドライエリアはない。
          en: The whole perimeter is shear wall, with no dry area.
      investigation:
        verdict: OK
        ground:
          ja: 支持層を 8 m 確認するボーリングと、粒度・一軸圧縮試験を行った。
          en: One boring goes 8 m into the bearing layer, with grading and compression tests.
      uniform-factor:
        verdict: OK
        ground:
          ja: 全階で同じ値である。
          en: It is the same in every storey.
      bracing:
        verdict: OK
        ground:
          ja: 部材種別と、大梁の横補剛の検定による。
          en: By the ranks, and the checks of lateral bracing.
      bases:
        verdict: OK
        ground:
          ja: 埋込み柱脚とし、別途の計算書による。
          en: Embedded bases, by a separate calculation.
      connections:
        verdict: OK
        ground:
          ja: 通しダイアフラム形式とし、別途の計算書による。
          en: Through diaphragms, by a separate calculation.
      pile-stresses:
        verdict: OK
        ground:
          ja: 別途の杭の計算書による。支持層は深度 26 m 以深の砂礫である。
          en: By a separate calculation. The piles bear on gravel below 26 m.
      pile-heads:
        verdict: OK
        ground:
          ja: 杭の主筋を全数、基礎に定着する。
          en: All main bars are anchored in the foundation.
      ground-movement:
        verdict: OK
        ground:
          ja: 別途の応答変位法の検討による。
          en: By a separate study with the response displacement method.

marks:
  "*":
    basis: invented
    note:
      ja: 例題のために定めた架空の値である。実在の建物・地盤ではない。
      en: Made up for this example. The building and its ground are not real.

publication:
  title:
    ja: 大阪市の耐震設計に関する指針「6. 構造体の耐震設計」（収録する刊行物は特定できていない）。「箇所」の T は表の番号である。
    en: Osaka City's seismic design guideline, “6. 構造体の耐震設計”; the full publication is not identified. In the references, T is a table.
  causes:
    A:
      ja: 丸めの相違。表6.1.1 の加速度 1.25G（G = 980 cm/s²）から求まる速度は 187.2 cm/s である。
      en: Rounding. The acceleration in table 6.1.1, 1.25 G with G = 980 cm/s², gives 187.2 cm/s.
