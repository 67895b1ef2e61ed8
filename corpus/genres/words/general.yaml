# Encyclopaedias and offices. src/synth/grammar/vocabulary.rs tells what each list is for.
common:
  captions_of_variables: >-
    {measured} by {thing} | {measured} of {topic} | Summary of {measured} | {measured} compared
  captions_of_things: >-
    {measured} by {thing} | {measured} of {topic} | {measured} for each {thing}
  captions_of_texts: >-
    List of {topic} | {topic} by {thing} | Overview of {topic}
  notes: >-
    Figures are provisional. | Totals may differ from those published earlier. | Source: annual reports. |
    Only entries with complete records are listed. | Correct at the end of the last full year.
  footnotes: >-
    Estimated. | Provisional figure. | Not comparable with earlier years. | Includes late returns.
  after_arms: >-
    (estimate)
  quantities:
    Size and cost: >-
      Length (m) 12..480 | Width (m) 3..46 | Height (m) 8..240 | Weight (kg) 2..950 | Capacity 40..62000+ |
      Price ($) 4..900 | Budget ($) 12000..4800000+ | Spending ($) 9000..3600000+ | Grants ($) 500..240000+ |
      Fees ($) 100..48000+
    Activity: >-
      Entries 1..140+ | Members 8..2600+ | Staff 2..480+ | Visitors 900..740000+ | Events 0..36+ |
      Awards 0..9+ | Requests 4..1900+ | Completed 0..320+ | Open 0..28+
    Performance: >-
      Share (%) 1..62 | Change (%) -14..22 | Satisfaction (%) 54..96 | On time (%) 68..99 | Average rating 2.6..4.9 |
      Index 82..138 | Duration (min) 12..180 | Distance (km) 1.5..420 | Age (years) 19..64 | Score 12..98
  events:
    Survey answers: >-
      Owns a car | Works from home | Uses the library | Volunteers | Has children at school |
      Reads a daily newspaper | Shops online | Voted in the last election | Rents their home | Plays a sport
  categories:
    Sex: >-
      Male | Female
    Area: >-
      Urban | Rural
    Tenure: >-
      Owned | Rented | Other
    Priority: >-
      High | Medium | Low
    Age: >-
      Under 15 | 15–29 | 30–64 | 65 and over
    Opinion: >-
      Strongly agree | Agree | Neutral | Disagree | Strongly disagree
    Travel to work: >-
      Car | Bus | Train | Bicycle | On foot | Other
    First language: >-
      English | Spanish | French | German | Chinese | Arabic | Hindi | Portuguese | Other
  arms:
    Part of the country: >-
      North | South | East | West | Central
    Version: >-
      Basic | Standard | Plus | Premium
    Status: >-
      Planned | Actual
    Respondents: >-
      Men | Women
  factors:
    Quarter: >-
      Q1 | Q2 | Q3 | Q4
    Month: >-
      Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec
    Stage: >-
      Phase 1 | Phase 2 | Phase 3 | Phase 4 | Phase 5 | Phase 6
    Time of year: >-
      Spring | Summer | Autumn | Winter
    Scope: >-
      National | International
    Day: >-
      Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  things:
    Name: >-
      {person} | {person} | {person} | {person} | {person} | {person} | {person} | {person} | {person} | {person} |
      {person} | {person}
    Town: >-
      {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place} |
      {place}
    Organisation: >-
      {company} | {company} | {company} | {company} | {company} | {company} | {company} | {company}
    Nation: >-
      Argentina | Australia | Austria | Belgium | Brazil | Canada | Chile | China | Cuba | Finland | France |
      Germany | Greece | Hungary | Ireland | Italy | Japan | Mexico | Morocco | New Zealand | Norway | Poland |
      Portugal | Romania | Spain | Sweden | Switzerland | United States
    Building: >-
      {place} Town Hall | {surname} Memorial Library | {place} Central Station | Old {place} Bridge |
      {surname} House | {place} Museum of Art and History | Church of St {Mary|John|Anne}, {place}
  labels:
    Active: >-
      Yes | No
    State: >-
      Open | Closed | Planned | In progress | Completed | On hold
    Location: >-
      {place} | {place} | {place} | {place} | {place} | {place} | {place} | {place}
    Contact: >-
      {person} | {person} | {person} | {person} | {person} | {person} | {person} | {person}
    Operator: >-
      {company} | {company} | {company} | {company} | {company} | {company}
    Country: >-
      Australia | Brazil | Canada | France | Germany | Italy | Japan | Netherlands | Spain | Sweden | United Kingdom |
      United States
    Years: >-
      {1950-1979}–{1980-1999} | {1985-2004}–{2005-2020} | {1995-2020}–present
    Address: >-
      {1-240} {surname} {Street|Road|Avenue}, {place} | {1-90} {High|Station|Mill|Park} {Street|Lane}, {place} |
      {surname} Square, {place}
  sentences:
    Notes: >-
      Renamed in {1950-2015}, after a merger with its neighbour |
      Closed for {repairs|rebuilding} between {1990-2004} and {2005-2015} |
      The first of its kind in the {region|country} | Moved from {place} to its present home in {1960-2018} |
      Shared with {place} until {1970-2010} | Named after {person}, who founded it |
      Replaced an earlier one that was lost in a {fire|flood|storm} | Record later equalled by {person}
  codes:
    Code: >-
      @@{1-99} | @### | @@-### | @{1-9}
    Serial no.: >-
      ##-#### | @@@-##### | ####/##
  features:
    Facilities: >-
      Parking | Step-free access | Café | Wireless network | Meeting rooms | Open at weekends | Guided tours |
      Ticket office
  classes:
    Region: >-
      North | South | East | West | Central
    Period: >-
      Early years | Middle years | Recent years
  subjects:
    - captions: Notable buildings and structures | Buildings of the region
      quantities: Size and cost
      things: Building
      features: all
      classes: Region
      labels: Active | State | Location | Operator | Years | Address
      sentences: Notes
      codes: all
    - captions: >-
        {measured} by {thing} | Results of the household survey
      name: Survey answers
      events: all
      categories: all
      arms: Part of the country | Respondents
      things: Town
      factors: Time of year
      estimates: effects
    - captions: Member organisations | {measured} by {thing}
      name: Activity and performance
      quantities: Activity
      things: Organisation
      classes: Region
      arms: Status | Part of the country
      factors: Quarter | Month
      labels: Active | Location | Contact | Country | Years | Address
      sentences: Notes
      codes: Code
themes:
  - topics: >-
      league seasons | championship results | the clubs of the first division
    quantities:
      League record: >-
        Won=W 0..28+ | Drawn=D 0..14+ | Lost=L 0..24+ | Goals for=GF 14..96+ |
        Goals against=GA 12..88+ | Points=Pts 6..94+ | Attendance 800..58000+ |
        Win rate (%) 12..78
      Medals: >-
        Gold 0..18+ | Silver 0..16+ | Bronze 0..19+ | Podiums 0..12+
    things:
      Team: >-
        {place} United | {place} City | {place} Rovers | {place} Athletic | FC {place} | {place} Wanderers |
        Sporting {place}
    labels:
      Result: >-
        Won | Lost | Draw | W {2-5}–{0-1} | L {0-1}–{2-4}
      Finish: >-
        1st | 2nd | 3rd | {4-19}th | {4-12}th | DNF
      Opponent: >-
        {place} United | {place} City | at {place} | {place} Rovers | {place} State | {place} Town
      Venue: >-
        {place} Stadium | {surname} Park | {place} Arena | {surname} Field, {place} | Home | Away
      Competition: >-
        World Championships | Olympic Games | European Cup | National League | Friendly | World Cup qualifier |
        {place} Open | {place} Grand Prix
      Round: >-
        Final | Semi-final | Quarter-final | Group stage | Round {1-4} | Play-offs
      Manager: >-
        {person} | {person} | {person} | {person} | {person} | {person}
    codes:
      Time: >-
        {1-3}:{10-59}.## | {10-59}:{10-59}
    subjects:
      - quantities: League record
        is_exact: true
        things: Team
        classes: Region
        factors: Scope
        labels: Venue | Location | Manager | Finish
        sentences: Notes
      - captions: Medal table | Medals by {thing}
        quantities: Medals
        is_exact: true
        things: Nation | Name
        factors: Scope
      - captions: Results of the season | Results in major competitions
        things: Name | Team
        classes: Period
        labels: Result | Opponent | Venue | Competition | Round | Location | Country
        codes: own
  - topics: >-
      districts and their populations | the municipalities of the province | election results
    quantities:
      Population and area: >-
        Population=Pop. 900..860000+ | Households 300..290000+ | Area (km²) 12..9400+ | Density (per km²) 4..2800 |
        Elevation (m) 4..1900 | Median age (years) 27..48 | Villages 2..90+ | Unemployment (%) 2..16 |
        Median income ($) 21000..88000
      Votes and seats: >-
        Votes 240..96000+ | Electorate 9000..140000+ | Seats 0..42+ | Turnout (%) 38..86 | Swing (%) -12..14 |
        Majority 60..18000
    things:
      District: >-
        {place} North | {place} South | {place} East | {place} West | {place} County | Upper {place} |
        {place} Central
    labels:
      Party: >-
        Labour | Conservative | Liberal | Green | Independent | Democratic | Republican | Social Democrats
      Seat: >-
        {place} | {place} | {place} | {place} | {place} | {place}
      Incumbent: >-
        {person} | {person} | {person} | {person} | {person} | {person}
    subjects:
      - quantities: Population and area
        things: District | Town
        classes: Region
        arms: Part of the country
        labels: Seat | Incumbent | Party
        sentences: Notes
        codes: Code
      - quantities: Votes and seats
        is_exact: true
        things: District
        classes: Region
        arms: Part of the country
        labels: Party | Incumbent | Years
  - topics: >-
      films and recordings | television episodes | releases
    quantities:
      Reception: >-
        Viewers (millions) 0.4..14 | Peak position 1..100 | Weeks on chart 1..52+ | Copies sold 5000..2400000+ |
        Box office ($) 90000..88000000+ | Episodes 6..26+ | Running time (min) 22..148 | Nominations 0..11+
    things:
      Title: >-
        The {Last|Long|Silent|Second|Hidden} {Summer|Road|Harbour|Letter|Winter} |
        {Night|Morning|Rain|Snow} in {place} | "{Hold|Carry|Follow|Remember} {Me|On|the Light|the River}" |
        A {House|Song|Place} for {Two|Strangers|Tomorrow} | Return to {place} |
        {Blue|Golden|Broken|Distant} {Hours|Skies|Glass|Voices} | {surname}'s {War|Garden|Promise}
    labels:
      Directed by: >-
        {person} | {person} | {person} | {person} | {person} | {person}
      Role: >-
        Lead | Supporting | Guest | Narrator | Voice | Herself | Himself | Producer
      Genre: >-
        Drama | Comedy | Thriller | Documentary | Animation | Pop | Rock | Jazz | Folk
      Format: >-
        CD | LP | DVD | CD, digital download | Streaming | 7" single
      Award: >-
        Best {Actor|Actress|Director} | Best {Original Song|Screenplay|Newcomer} | Album of the Year |
        Audience Award, {place} Film Festival
    subjects:
      - quantities: own
        things: own
        classes: Period
        factors: Scope
        labels: own | Country
        codes: Serial no.
  - topics: >-
      departments and projects | current orders | the year's programme of work
    quantities:
      Workload: >-
        Hours 4..1600+ | Quantity=Qty 1..240+ | In stock 0..900+ | Tickets closed 0..420+ | Days of leave 0..30+ |
        Progress (%) 5..100 | Amount ($) 40..28000+ | Unit cost ($) 2..480 | Lead time (days) 2..45
    things:
      Department: >-
        Accounts | Administration | Customer service | Engineering | Facilities | Human resources | IT | Legal |
        Logistics | Marketing | Planning | Production | Purchasing | Quality | Sales | Training
      Item: >-
        {product} | {product} | {product} | {product} | {product} | {product} | {product} | {product} | {product} |
        {product}
    labels:
      Owner: >-
        {person} | {person} | {person} | {person} | {person}
      Supplier: >-
        {company} | {company} | {company} | {company} | {company}
      Frequency: >-
        Daily | Weekly | Monthly | Quarterly | Annually | As needed
    sentences:
      Action: >-
        Review the {budget|schedule|contract} and report to the next meeting |
        {person} to circulate a draft by the end of the {week|month} |
        Obtain {two|three} quotations before placing the order |
        Update the guidance, and brief all staff on the changes | Agree the scope with {company} |
        No further action is needed at this stage
    subjects:
      - quantities: own
        things: own
        classes: Region
        arms: Status
        factors: Quarter | Month | Stage | Day
        labels: own | State | Active
        sentences: own
        codes: all
