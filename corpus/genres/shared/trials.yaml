# What the tables of one clinical trial share.
subject: trials
domain: medicine
document:
  topic: =pick(topics)
  size: =spread(15, 400)
lists:
  topics: |
    name
    hypertension
      arms:
        Amlodipine
        Losartan
        Placebo
  characteristics: |
    name; unit; mean; sd; share
    Age; years; 58.0; 11.0
    Body mass index|BMI; kg/m²; 27.4; 4.6
    Sex|Gender
      Male|Men; ; ; ; 52
      Female|Women; ; ; ; 48
    Smoking status
      Never; ; ; ; 50
      Former; ; ; ; 30
      Current; ; ; ; 20
    Diabetes; ; ; ; 18
background:
  - Participants // Adults with {topic} were recruited at {3..12} centres. All gave written consent.
