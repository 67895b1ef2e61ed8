# Outcomes and characteristics that are written as whole phrases, and those known by their initials.
document:
  # Whether the participants could have filled in questionnaires over some months.
  surveyed: =adult and lasting and topic.kind <> 'procedure'
lists:
  # `usual` is the percentage of whom it is true, and `better` is 1 where that is good.
  reports: |
    name; usual; better
    Use of health services|Health care use (self-reported)
      Saw a general practitioner about {topic} in the past 3 months; 58; -1
      Attended an emergency department at least once, for any reason; 17; -1
      ≥1 unplanned overnight stay in hospital; 11; -1
      Missed or cancelled two or more scheduled appointments; 22; -1
      Used an out-of-hours service (telephone advice or walk-in centre); 14; -1
      Had a review of all medicines with a doctor/pharmacist in the last 6 months; 41; 1
      Paid privately for tests or treatment; 19; -1
    Self-management|Self-care behaviours
      Has a written plan of what to do if symptoms get worse; 31; 1
      Took ≥80% of prescribed doses in the previous 4 weeks; 69; 1
      Keeps a record of symptoms or readings (paper diary or app); 27; 1
      Stopped or cut down a medicine without telling the prescriber; 16; -1
      Can name at least 3 of the 5 warning signs that call for urgent advice; 44; 1
      Set a personal goal with a health professional; 34; 1
      Knows whom to contact between visits; 72; 1
    Lifestyle|Health-related behaviour
      Meets the guideline for physical activity (≥150 min/week); 36; 1
      Eats 5 or more portions of fruit and vegetables on most days; 26; 1
      Drinks sugar-sweetened beverages every day; 29; -1
      Six or more alcoholic drinks on one occasion, monthly or more often; 18; -1
      Sleeps <6 h on a typical night; 24; -1
      Sits for more than 8 hours a day, including at work and while travelling; 39; -1
      Muscle-strengthening exercise on 2+ days/week; 17; 1
    Daily life|Functioning and participation
      Health limits moderate activities (e.g. carrying shopping, climbing stairs); 42; -1
      Needed help from family or friends with everyday tasks in the past month; 23; -1
      Unable to carry out usual activities on ≥7 of the last 30 days; 21; -1
      Takes part in a club, class or voluntary group at least monthly; 38; 1
      Often or always feels lonely; 13; -1
      Had difficulty paying for medicines or travel to the clinic; 15; -1
    Experience of care|Communication with providers
      Felt involved as much as wanted in decisions about treatment; 63; 1
      Was told about possible side effects in a way that was easy to understand; 57; 1
      Received conflicting advice from different members of staff; 20; -1
      Usually sees the same doctor or nurse; 52; 1
      Waited >2 weeks for the most recent appointment; 33; -1
      Was given written information to take home; 47; 1
  # `source` is the number of the reference that describes the scale.
  rating_scales: |
    name; usual; sd; unit; top; better; initials_used; source
    Mood and distress|Psychological outcomes
      Kessler Psychological Distress Scale; 7.4; 4.3; ; 24; -1; K6; 1
      Center for Epidemiologic Studies Depression Scale; 16.2; 9.1; ; 60; -1; CES-D; 2
      Depression Anxiety Stress Scales, stress subscale; 14.6; 8.2; ; 42; -1; DASS-S; 3
      Hospital Anxiety and Depression Scale, total score; 13.1; 6.8; ; 42; -1; HADS-T; 4
      World Health Organization Well-Being Index; 51; 19; ; 100; 1; WHO-5; 5
    Symptoms|Symptom burden
      Brief Pain Inventory, interference with daily activities; 3.6; 2.2; ; 10; -1; BPI-I; 6
      Chalder Fatigue Questionnaire, Likert scoring; 17.3; 5.9; ; 33; -1; CFQ; 7
      Epworth Sleepiness Scale; 8.1; 4.4; ; 24; -1; ESS; 8
      Severity of somatic symptoms over the past 4 weeks; 9.2; 4.7; ; 30; -1; PHQ-15; 9
      Insomnia Severity Index; 10.6; 5.2; ; 28; -1; ISI; 10
    Coping and self-management|Process measures
      Knowledge, skill and confidence on the Patient Activation Measure; 58; 13; ; 100; 1; PAM-13; 11
      Self-Efficacy for Managing Chronic Disease 6-item scale; 6.2; 1.9; ; 10; 1; SEMCD; 12
      Brief Illness Perception Questionnaire, overall threat; 41; 11.5; ; 80; -1; B-IPQ; 13
      Connor-Davidson Resilience Scale, short form; 26; 7; ; 40; 1; CD-RISC; 14
      Treatment Burden Questionnaire; 38; 22; ; 150; -1; TBQ; 15
    Functioning and support|Social outcomes
      WHO Disability Assessment Schedule 2.0, 12-item version; 12.4; 7.6; ; 48; -1; WHODAS; 16
      Sheehan Disability Scale: work, social life and family life; 11.8; 6.6; ; 30; -1; SDS; 17
      Multidimensional Scale of Perceived Social Support; 61; 13.5; ; 84; 1; MSPSS; 18
      Size of social network on the abbreviated Lubben scale; 15.5; 5.6; ; 30; 1; LSNS-6; 19
  # Questions with one answer each. `usual` is the percentage that gives it.
  circumstances: |
    name; usual; likelihood
    Time since {topic} was first diagnosed; ; =drug and topic.name <> 'advanced non-small-cell lung cancer'
      <1 year; 21
      1–4 years; 38
      5–9 years; 24
      ≥10 years; 17
    How did you hear about the study?; ; =topic.kind = 'care'
      Letter from own doctor; 44
      Approached at a clinic visit; 29
      Poster, newspaper or radio; 12
      Internet/social media; 9
      Other (e.g. word of mouth); 6
    Treatment preferred before randomisation
      Study treatment; 46
      Comparator; 12
      No preference/don’t know; 42
    Usual travel time to the clinic (one way)
      <15 min; 28
      15–29 min; 37
      30–59 min; 25
      1 h or more; 10
    How well are you managing financially these days?
      Living comfortably; 27
      Doing all right; 36
      Just about getting by; 25
      Finding it quite/very difficult; 12
    Needs help to read leaflets or fill in medical forms
      Never; 61
      Occasionally; 24
      Sometimes, often or always; 15
    No. of medicines taken regularly, including those bought over the counter
      0; 14
      1–2; 35
      3–4; 28
      5+; 23
    Use of the internet (any device)
      Daily; 62
      Weekly; 17
      Less than once a week; 9
      Never/no access; 12
