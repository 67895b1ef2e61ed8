about: The NMR shifts of natural products, by the position of each atom.
include: [shared/plants-chemistry, shared/plants]
let:
  skeleton: =pick(skeletons)
  solvent: =skeleton.solvent
  typed: =chance(0.4)
cells:
  carbon_shift: =normal(carbon, 0.7)
  proton_shift: =normal(proton, 0.05)
  signal: =if(proton, if(coupling, if(fine, '{proton_shift}, {split_as} ({normal(coupling, 0.2)})', '{proton_shift} ({split_as}, {normal(coupling, 0.2)})'), if(fine, '{proton_shift}, {split_as}', '{proton_shift} ({split_as})')))
columns:
  - {label: Position|No., stub: true}
  - id: compound
    count: 1..4
    label: =if(repeats > 1, bold(position))
    children:
      - {label: "δC{if(typed, ', type')}", value: "=if(typed, '{carbon_shift}, {kind}', carbon_shift)"}
      - {label: δH (J in Hz), value: =signal}
rows:
  - each: skeleton
lists:
  skeletons: |
    name; carbon; kind; proton; split_as; coupling; solvent
    flavonol glycoside; ; ; ; ; ; DMSO-d6
      2; 156.4; C
      3; 133.4; C
      4; 177.5; C
      5; 161.2; C
      6; 98.8; CH; 6.20; d; 2.0
      7; 164.3; C
      8; 93.7; CH; 6.41; d; 2.0
      9; 156.5; C
      10; 104.0; C
      1′; 121.2; C
      2′; 116.2; CH; 7.57; d; 2.1
      3′; 144.8; C
      4′; 148.5; C
      5′; 115.3; CH; 6.84; d; 8.4
      6′; 121.6; CH; 7.60; br d; 8.4
      1′′; 101.0; CH; 5.44; d; 7.5
      2′′; 74.1; CH; 3.24; m
      3′′; 76.5; CH; 3.22; m
      4′′; 70.0; CH; 3.09; m
      5′′; 77.5; CH; 3.08; m
      6′′; 61.0; CH2; 3.57; br d; 11.5
    coumarin; ; ; ; ; ; CDCl3
      2; 161.3; C
      3; 113.3; CH; 6.27; d; 9.5
      4; 143.4; CH; 7.61; d; 9.5
      4a; 111.5; C
      5; 107.6; CH; 6.85; s
      6; 144.2; C
      7; 149.8; C
      8; 103.1; CH; 6.91; s
      8a; 150.3; C
      6-OMe; 56.4; CH3; 3.94; s
    eudesmane; ; ; ; ; ; CDCl3
      1; 78.6; CH; 3.45; br d; 11.2
      2; 31.4; CH2; 1.80; m
      3; 34.3; CH2; 2.30; m
      4; 148.2; C
      5; 47.9; CH; 1.78; m
      6; 26.2; CH2; 1.62; m
      7; 45.3; CH; 1.95; m
      8; 26.6; CH2; 1.50; m
      9; 36.9; CH2; 1.22; m
      10; 40.2; C
      11; 150.3; C
      12; 108.5; CH2; 4.72; br s
      13; 21.0; CH3; 1.75; s
      14; 10.4; CH3; 0.72; s
      15; 106.9; CH2; 4.76; br s
    phenolic amide; ; ; ; ; ; CD3OD
      1; 128.2; C
      2; 111.5; CH; 7.11; d; 1.9
      3; 149.3; C
      4; 149.9; C
      5; 116.4; CH; 6.79; d; 8.2
      6; 123.2; CH; 7.02; br d; 8.2
      7; 142.0; CH; 7.43; d; 15.7
      8; 118.7; CH; 6.40; d; 15.7
      9; 169.2; C
      1′; 131.3; C
      2′, 6′; 130.7; CH; 7.05; d; 8.4
      3′, 5′; 116.3; CH; 6.72; d; 8.4
      4′; 156.9; C
      7′; 35.8; CH2; 2.75; t; 7.3
      8′; 42.5; CH2; 3.46; t; 7.3
      OMe; 56.4; CH3; 3.87; s
captions:
  - ¹H and ¹³C NMR data of the {if(count(across(1, compound)) > 1, '{skeleton}s', skeleton)} from {herb} in {solvent}
  - NMR spectroscopic data ([400|500|600] MHz, {solvent}; δ in ppm)
notes:
  - The assignments rest on COSY, HSQC and HMBC spectra.
mentions:
  - The spectra ({table}) pointed to the skeleton of {if(skeleton = 'eudesmane', 'an', 'a')} {skeleton}.
