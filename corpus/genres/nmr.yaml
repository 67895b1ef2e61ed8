about: The NMR shifts of natural products, by the position of each atom.
include: [shared/plants-chemistry, shared/plants]
let:
  skeleton: =pick(skeletons)
  solvent: =skeleton.solvent
  typed: =chance(0.4)
  compounds: =1..3
  first_number: =pick(1, 1, 1, 2, 4)
cells:
  changed: =either(analogue, 0) = compound.position
  carbon_shift: =normal(if(changed, new_carbon, carbon), 0.5)
  proton_shift: =normal(if(changed, new_proton, proton), 0.04)
  shape: =if(changed, new_split, split_as)
  j: =normal(if(changed, new_coupling, coupling), 0.2)
  signal: =if(proton_shift, if(j, if(fine, '{proton_shift}, {shape} ({j})', '{proton_shift} ({shape}, {j})'), if(fine, '{proton_shift}, {shape}', '{proton_shift} ({shape})')))
columns:
  - {label: Position|No., stub: true}
  - id: compound
    count: compounds
    label: =if(repeats > 1, bold(first_number + position - 1))
    children:
      - {label: "δC{if(typed, ', type')}", value: "=if(typed and carbon_shift, '{carbon_shift}, {if(changed, new_kind, kind)}', carbon_shift)"}
      - {label: δH (J in Hz), value: =signal}
rows:
  - {each: skeleton, where: carbon or analogue <= compounds}
lists:
  # The second and third compounds are analogues, which have the `new` signals at the atoms that bear their number.
  skeletons: |
    name; carbon; kind; proton; split_as; coupling; solvent; analogue; new_carbon; new_kind; new_proton; new_split; new_coupling
    flavonol glycoside; ; ; ; ; ; DMSO-d6
      2; 156.4; C
      3; 133.4; C
      4; 177.5; C
      5; 161.2; C
      6; 98.8; CH; 6.20; d; 2.0; ; 3; 97.9; CH; 6.37; d; 2.2
      7; 164.3; C; ; ; ; ; 3; 165.1; C
      8; 93.7; CH; 6.41; d; 2.0; ; 3; 92.2; CH; 6.71; d; 2.2
      9; 156.5; C
      10; 104.0; C
      1′; 121.2; C; ; ; ; ; 2; 120.9; C
      2′; 116.2; CH; 7.57; d; 2.1; ; 2; 130.9; CH; 8.04; d; 8.8
      3′; 144.8; C; ; ; ; ; 2; 115.1; CH; 6.88; d; 8.8
      4′; 148.5; C; ; ; ; ; 2; 160.0; C
      5′; 115.3; CH; 6.84; d; 8.4; ; 2; 115.1; CH; 6.88; d; 8.8
      6′; 121.6; CH; 7.60; br d; 8.4; ; 2; 130.9; CH; 8.04; d; 8.8
      1′′; 101.0; CH; 5.44; d; 7.5
      2′′; 74.1; CH; 3.24; m; ; ; 3; 71.2; CH; 3.56; m
      3′′; 76.5; CH; 3.22; m; ; ; 3; 73.2; CH; 3.37; m
      4′′; 70.0; CH; 3.09; m; ; ; 3; 67.9; CH; 3.65; br d; 3.1
      5′′; 77.5; CH; 3.08; m; ; ; 3; 75.8; CH; 3.33; m
      6′′; 61.0; CH2; 3.57; br d; 11.5; ; 3; 60.1; CH2; 3.45; m
      7-OMe; ; ; ; ; ; ; 3; 56.1; CH3; 3.86; s
    coumarin; ; ; ; ; ; CDCl3
      2; 161.3; C
      3; 113.3; CH; 6.27; d; 9.5; ; 3; 111.4; CH; 6.14; br s
      4; 143.4; CH; 7.61; d; 9.5; ; 3; 152.6; C
      4a; 111.5; C
      5; 107.6; CH; 6.85; s; ; ; 2; 103.2; CH; 6.66; s
      6; 144.2; C
      7; 149.8; C; ; ; ; ; 2; 142.5; C
      8; 103.1; CH; 6.91; s; ; ; 2; 134.5; C
      8a; 150.3; C; ; ; ; ; 2; 143.1; C
      6-OMe; 56.4; CH3; 3.94; s
      4-Me; ; ; ; ; ; ; 3; 18.9; CH3; 2.39; d; 1.1
      8-OMe; ; ; ; ; ; ; 2; 61.6; CH3; 4.09; s
    eudesmane; ; ; ; ; ; CDCl3
      1; 78.6; CH; 3.45; br d; 11.2; ; 2; 80.7; CH; 4.68; br d; 11.6
      2; 31.4; CH2; 1.80; m; ; ; 2; 28.0; CH2; 1.86; m
      3; 34.3; CH2; 2.30; m
      4; 148.2; C
      5; 47.9; CH; 1.78; m
      6; 26.2; CH2; 1.62; m
      7; 45.3; CH; 1.95; m; ; ; 3; 49.1; CH; 1.37; m
      8; 26.6; CH2; 1.50; m; ; ; 3; 22.1; CH2; 1.66; m
      9; 36.9; CH2; 1.22; m
      10; 40.2; C; ; ; ; ; 2; 39.1; C
      11; 150.3; C; ; ; ; ; 3; 72.8; C
      12; 108.5; CH2; 4.72; br s; ; ; 3; 27.0; CH3; 1.20; s
      13; 21.0; CH3; 1.75; s; ; ; 3; 27.3; CH3; 1.22; s
      14; 10.4; CH3; 0.72; s
      15; 106.9; CH2; 4.76; br s
      1-OAc; ; ; ; ; ; ; 2; 170.9; C
      COMe; ; ; ; ; ; ; 2; 21.2; CH3; 2.05; s
    phenolic amide; ; ; ; ; ; CD3OD
      1; 128.2; C
      2; 111.5; CH; 7.11; d; 1.9; ; 2; 113.9; CH; 7.36; d; 1.9
      3; 149.3; C
      4; 149.9; C
      5; 116.4; CH; 6.79; d; 8.2
      6; 123.2; CH; 7.02; br d; 8.2; ; 2; 124.8; CH; 6.93; br d; 8.2
      7; 142.0; CH; 7.43; d; 15.7; ; 2; 138.4; CH; 6.61; d; 12.7
      8; 118.7; CH; 6.40; d; 15.7; ; 2; 121.6; CH; 5.81; d; 12.7
      9; 169.2; C
      1′; 131.3; C; ; ; ; ; 3; 134.7; C
      2′, 6′; 130.7; CH; 7.05; d; 8.4; ; 3; 128.5; CH; 7.22; d; 8.5
      3′, 5′; 116.3; CH; 6.72; d; 8.4
      4′; 156.9; C
      7′; 35.8; CH2; 2.75; t; 7.3; ; 3; 73.4; CH; 4.72; t; 6.4
      8′; 42.5; CH2; 3.46; t; 7.3; ; 3; 48.3; CH2; 3.52; m
      OMe; 56.4; CH3; 3.87; s
captions:
  - ¹H and ¹³C NMR data of the {if(count(across(1, compound)) > 1, '{skeleton}s', skeleton)} from {herb} in {solvent}
  - NMR spectroscopic data ([400|500|600] MHz, {solvent}; δ in ppm)
notes:
  - The assignments rest on COSY, HSQC and HMBC spectra.
mentions:
  - The spectra ({table}) pointed to the skeleton of {if(skeleton = 'eudesmane', 'an', 'a')} {skeleton}.
