# Useful plants, their compounds, and the organisms that extracts are tried on.
document:
  herb: =pick(herbs)
lists:
  herbs: |
    name; short; family; common; part; habit
    Achillea millefolium; A. millefolium; Asteraceae; Yarrow; Aerial parts; Herb
    Aloe vera; A. vera; Asphodelaceae; Aloe; Leaves; Herb
    Allium sativum; A. sativum; Amaryllidaceae; Garlic; Bulb; Herb
    Amaranthus spinosus; A. spinosus; Amaranthaceae; Spiny amaranth; Leaves; Herb
    Annona muricata; A. muricata; Annonaceae; Soursop; Leaves; Tree
    Artemisia absinthium; A. absinthium; Asteraceae; Wormwood; Aerial parts; Herb
    Azadirachta indica; A. indica; Meliaceae; Neem; Leaves; Tree
    Berberis vulgaris; B. vulgaris; Berberidaceae; Barberry; Root; Shrub
    Bidens pilosa; B. pilosa; Asteraceae; Blackjack; Whole plant; Herb
    Calendula officinalis; C. officinalis; Asteraceae; Marigold; Flowers; Herb
    Capparis spinosa; C. spinosa; Capparaceae; Caper; Buds; Shrub
    Carica papaya; C. papaya; Caricaceae; Papaya; Seeds; Tree
    Centella asiatica; C. asiatica; Apiaceae; Pennywort; Whole plant; Herb
    Cichorium intybus; C. intybus; Asteraceae; Chicory; Root; Herb
    Cinnamomum verum; C. verum; Lauraceae; Cinnamon; Bark; Tree
    Coriandrum sativum; C. sativum; Apiaceae; Coriander; Fruits; Herb
    Crataegus monogyna; C. monogyna; Rosaceae; Hawthorn; Fruits; Shrub
    Curcuma longa; C. longa; Zingiberaceae; Turmeric; Rhizome; Herb
    Cymbopogon citratus; C. citratus; Poaceae; Lemongrass; Leaves; Grass
    Equisetum arvense; E. arvense; Equisetaceae; Horsetail; Stems; Herb
    Eucalyptus globulus; E. globulus; Myrtaceae; Blue gum; Leaves; Tree
    Euphorbia hirta; E. hirta; Euphorbiaceae; Asthma weed; Latex; Herb
    Ficus carica; F. carica; Moraceae; Fig; Fruits; Tree
    Foeniculum vulgare; F. vulgare; Apiaceae; Fennel; Seeds; Herb
    Glycyrrhiza glabra; G. glabra; Fabaceae; Liquorice; Root; Herb
    Hibiscus sabdariffa; H. sabdariffa; Malvaceae; Roselle; Calyces; Shrub
    Hypericum perforatum; H. perforatum; Hypericaceae; St John’s wort; Flowers; Herb
    Juglans regia; J. regia; Juglandaceae; Walnut; Leaves; Tree
    Juniperus communis; J. communis; Cupressaceae; Juniper; Cones; Shrub
    Lantana camara; L. camara; Verbenaceae; Lantana; Leaves; Shrub
    Laurus nobilis; L. nobilis; Lauraceae; Bay laurel; Leaves; Tree
    Lavandula angustifolia; L. angustifolia; Lamiaceae; Lavender; Flowers; Shrub
    Malva sylvestris; M. sylvestris; Malvaceae; Mallow; Leaves; Herb
    Mangifera indica; M. indica; Anacardiaceae; Mango; Bark; Tree
    Matricaria chamomilla; M. chamomilla; Asteraceae; Chamomile; Flowers; Herb
    Mentha spicata; M. spicata; Lamiaceae; Spearmint; Leaves; Herb
    Momordica charantia; M. charantia; Cucurbitaceae; Bitter gourd; Fruits; Climber
    Moringa oleifera; M. oleifera; Moringaceae; Drumstick tree; Leaves; Tree
    Myrtus communis; M. communis; Myrtaceae; Myrtle; Leaves; Shrub
    Nigella sativa; N. sativa; Ranunculaceae; Black cumin; Seeds; Herb
    Ocimum basilicum; O. basilicum; Lamiaceae; Basil; Leaves; Herb
    Origanum vulgare; O. vulgare; Lamiaceae; Oregano; Aerial parts; Herb
    Phyllanthus emblica; P. emblica; Phyllanthaceae; Amla; Fruits; Tree
    Piper nigrum; P. nigrum; Piperaceae; Black pepper; Fruits; Climber
    Plantago major; P. major; Plantaginaceae; Plantain; Leaves; Herb
    Portulaca oleracea; P. oleracea; Portulacaceae; Purslane; Aerial parts; Herb
    Psidium guajava; P. guajava; Myrtaceae; Guava; Leaves; Tree
    Punica granatum; P. granatum; Lythraceae; Pomegranate; Peel; Shrub
    Ricinus communis; R. communis; Euphorbiaceae; Castor; Seeds; Shrub
    Rosa canina; R. canina; Rosaceae; Dog rose; Fruits; Shrub
    Salvia officinalis; S. officinalis; Lamiaceae; Sage; Leaves; Shrub
    Sambucus nigra; S. nigra; Viburnaceae; Elder; Flowers; Shrub
    Senna alata; S. alata; Fabaceae; Candle bush; Leaves; Shrub
    Solanum nigrum; S. nigrum; Solanaceae; Black nightshade; Leaves; Herb
    Tamarindus indica; T. indica; Fabaceae; Tamarind; Pulp; Tree
    Taraxacum officinale; T. officinale; Asteraceae; Dandelion; Root; Herb
    Thymus vulgaris; T. vulgaris; Lamiaceae; Thyme; Aerial parts; Shrub
    Tinospora cordifolia; T. cordifolia; Menispermaceae; Guduchi; Stems; Climber
    Urtica dioica; U. dioica; Urticaceae; Nettle; Leaves; Herb
    Vernonia amygdalina; V. amygdalina; Asteraceae; Bitter leaf; Leaves; Shrub
    Withania somnifera; W. somnifera; Solanaceae; Ashwagandha; Root; Shrub
    Zingiber officinale; Z. officinale; Zingiberaceae; Ginger; Rhizome; Herb
    Ziziphus jujuba; Z. jujuba; Rhamnaceae; Jujube; Fruits; Tree
  # In the order of their retention indices on a non-polar column.
  terpenes: |
    name; index; formula; kind
    α-Thujene; 926; C10H16; MH
    α-Pinene; 934; C10H16; MH
    Camphene; 949; C10H16; MH
    Sabinene; 972; C10H16; MH
    β-Pinene; 977; C10H16; MH
    Myrcene|β-Myrcene; 990; C10H16; MH
    α-Phellandrene; 1004; C10H16; MH
    δ-3-Carene; 1010; C10H16; MH
    α-Terpinene; 1016; C10H16; MH
    p-Cymene; 1023; C10H14; MH
    Limonene; 1028; C10H16; MH
    1,8-Cineole|Eucalyptol; 1032; C10H18O; OM
    (E)-β-Ocimene; 1047; C10H16; MH
    γ-Terpinene; 1058; C10H16; MH
    cis-Sabinene hydrate; 1067; C10H18O; OM
    Terpinolene; 1087; C10H16; MH
    Linalool; 1099; C10H18O; OM
    α-Thujone; 1105; C10H16O; OM
    Camphor; 1144; C10H16O; OM
    Borneol; 1167; C10H18O; OM
    Terpinen-4-ol; 1177; C10H18O; OM
    α-Terpineol; 1190; C10H18O; OM
    Myrtenol; 1196; C10H16O; OM
    Nerol; 1228; C10H18O; OM
    Carvone; 1243; C10H14O; OM
    Geraniol; 1254; C10H18O; OM
    Bornyl acetate; 1285; C12H20O2; OM
    Thymol; 1291; C10H14O; OM
    Carvacrol; 1300; C10H14O; OM
    α-Copaene; 1376; C15H24; SH
    Geranyl acetate; 1382; C12H20O2; OM
    β-Elemene; 1391; C15H24; SH
    β-Caryophyllene|(E)-Caryophyllene; 1419; C15H24; SH
    Aromadendrene; 1440; C15H24; SH
    α-Humulene; 1454; C15H24; SH
    Germacrene D; 1482; C15H24; SH
    Bicyclogermacrene; 1497; C15H24; SH
    β-Bisabolene; 1508; C15H24; SH
    δ-Cadinene; 1523; C15H24; SH
    (E)-Nerolidol; 1563; C15H26O; OS
    Spathulenol; 1577; C15H24O; OS
    Caryophyllene oxide; 1583; C15H24O; OS
    Viridiflorol; 1592; C15H26O; OS
    α-Cadinol; 1654; C15H26O; OS
    α-Bisabolol; 1685; C15H26O; OS
  aromas: |
    name; index; odour; amount
    Aldehydes
      3-Methylbutanal; 652; Malty; 14
      Hexanal; 801; Green, grassy; 120
      Heptanal; 902; Fatty; 12
      Benzaldehyde; 961; Almond; 22
      Octanal; 1003; Citrus, soapy; 11
      Nonanal; 1104; Waxy, citrus; 46
      (E)-2-Nonenal; 1161; Cucumber; 7
    Alcohols
      3-Methyl-1-butanol; 736; Fermented; 38
      1-Pentanol; 766; Balsamic; 17
      1-Hexanol; 869; Green, resinous; 64
      1-Octen-3-ol; 979; Mushroom; 19
      2-Phenylethanol; 1114; Rose, honey; 26
    Ketones
      2,3-Butanedione; 595; Buttery; 9
      2-Heptanone; 890; Cheesy; 8
      6-Methyl-5-hepten-2-one; 986; Fruity; 12
      β-Ionone; 1487; Violet; 2
    Esters
      Ethyl acetate; 612; Solvent; 42
      Ethyl hexanoate; 998; Apple peel; 13
      Hexyl acetate; 1012; Pear; 10
      Methyl salicylate; 1192; Wintergreen; 5
    Heterocycles|Others
      Furfural; 833; Bread; 21
      2,5-Dimethylpyrazine; 912; Roasted, nutty; 6
      2-Pentylfuran; 991; Beany; 28
  # In their order on a reversed-phase column, with the numbers of carbon, hydrogen and oxygen atoms.
  phenolics: |
    name; carbon; hydrogen; oxygen; fragments; amount
    Quinic acid; 7; 12; 6; 173, 127, 85; 40
    Gallic acid; 7; 6; 5; 125; 32
    Protocatechuic acid; 7; 6; 4; 109; 14
    Neochlorogenic acid; 16; 18; 9; 191, 179, 135; 22
    p-Hydroxybenzoic acid; 7; 6; 3; 93; 8
    Procyanidin B1; 30; 26; 12; 425, 407, 289; 19
    Catechin|(+)-Catechin; 15; 14; 6; 245, 205, 179; 46
    Chlorogenic acid; 16; 18; 9; 191; 110
    Vanillic acid; 8; 8; 4; 152, 123, 108; 9
    Caffeic acid; 9; 8; 4; 135; 18
    Syringic acid; 9; 10; 5; 182, 153; 6
    Epicatechin|(−)-Epicatechin; 15; 14; 6; 245, 203; 30
    p-Coumaric acid; 9; 8; 3; 119; 15
    Ferulic acid; 10; 10; 4; 178, 149, 134; 58
    Sinapic acid; 11; 12; 5; 208, 164; 11
    Rutin; 27; 30; 16; 301, 300; 64
    Ellagic acid; 14; 6; 8; 257, 229; 20
    Quercetin 3-O-glucoside; 21; 20; 12; 301, 271; 26
    Luteolin 7-O-glucoside; 21; 20; 11; 285; 17
    Kaempferol 3-O-rutinoside; 27; 30; 15; 285, 255; 12
    Rosmarinic acid; 18; 16; 8; 197, 179, 161; 70
    Myricetin; 15; 10; 8; 179, 151; 5
    Luteolin; 15; 10; 6; 151, 133; 7
    Quercetin; 15; 10; 7; 179, 151; 13
    Naringenin; 15; 12; 5; 151, 119; 4
    Apigenin; 15; 10; 5; 151, 117; 5
    Kaempferol; 15; 10; 6; 257, 229; 6
  microbes: |
    name; short; strain
    Gram-positive bacteria|Gram-positive
      Staphylococcus aureus; S. aureus; ATCC 25923
      Bacillus subtilis; B. subtilis; ATCC 6633
      Bacillus cereus; B. cereus; ATCC 11778
      Enterococcus faecalis; E. faecalis; ATCC 29212
      Listeria monocytogenes; L. monocytogenes; ATCC 19115
    Gram-negative bacteria|Gram-negative
      Escherichia coli; E. coli; ATCC 25922
      Pseudomonas aeruginosa; P. aeruginosa; ATCC 27853
      Klebsiella pneumoniae; K. pneumoniae; ATCC 13883
      Salmonella enterica; S. enterica; ATCC 14028
      Proteus mirabilis; P. mirabilis; ATCC 25933
  fungi: |
    name; short
    Alternaria alternata; A. alternata
    Aspergillus flavus; A. flavus
    Aspergillus niger; A. niger
    Botrytis cinerea; B. cinerea
    Colletotrichum gloeosporioides; C. gloeosporioides
    Fusarium graminearum; F. graminearum
    Fusarium oxysporum; F. oxysporum
    Magnaporthe oryzae; M. oryzae
    Penicillium expansum; P. expansum
    Rhizoctonia solani; R. solani
    Sclerotinia sclerotiorum; S. sclerotiorum
    Verticillium dahliae; V. dahliae
  extracts: |
    name; short
    n-Hexane|Hexane; HEX
    Dichloromethane|Chloroform; DCM
    Ethyl acetate; EtOAc
    Acetone; ACE
    n-Butanol; BuOH
    Ethanol|70% ethanol; EtOH
    Methanol; MeOH
    Water|Aqueous; AQ
background:
  - "Extraction // Dried, powdered material ({10..50} g) was [macerated|stirred|sonicated] with ten volumes of solvent at room temperature, and the extraction was repeated twice. The pooled liquids were filtered and evaporated under reduced pressure below 40 °C. The residues were weighed, flushed with nitrogen and kept at −20 °C. Just before each assay they were redissolved and passed through a [0.22|0.45] µm membrane."
  - "Chromatography // Compounds were separated on a [C18|reversed-phase] column held at {25..40} °C, with a gradient of acetonitrile in water that contained 0.1% formic acid. The flow was 0.{3..8} mL/min. Peaks were assigned by their retention times and spectra, and by comparison with authentic standards where these could be had. Amounts were read from calibration lines of at least five points, which were prepared afresh for each series."
  - "Plants make a great variety of small molecules that deter herbivores, hold back microbes and screen out ultraviolet light. People have long put these to use as medicines, flavours and preservatives. The amounts present depend on the organ, the season and the place of growth, so that samples sold under one name may differ several-fold. Chemical characterization is therefore a precondition for any claim about activity."
  - "Activity in the test tube does not prove a benefit in practice. Many plant compounds are poorly absorbed, are quickly transformed or bind to proteins and fats in foods. On the other hand, the constituents of a crude extract may reinforce one another, and purification sometimes lowers the effect. The values reported here are best read as a guide to which fractions merit closer study, including tests of their safety."
  - "Volatile compounds // Volatiles were analysed by gas chromatography with mass spectrometry on a non-polar capillary column of 30 m, with helium as the carrier. The oven was held at {40..60} °C for {2..5} min and then heated by {3..6} °C a minute. Retention indices were calculated against a series of n-alkanes. A compound was regarded as identified only if both its index and its spectrum matched the published data."
  - "Quality control // A blank and a spiked sample were run after every {8..15} injections. The limits of detection and quantification were taken as the concentrations that gave three and ten times the baseline noise. Glassware was soaked in dilute acid overnight and rinsed with ultrapure water. No carry-over was seen after the highest standard, and the response drifted by less than {3..6}% in the course of a working day."
