about: A list on a form, which is filled in line by line. A style with blank rows leaves its last lines empty.
include: [shared/office]
let:
  start: =today - (20..90)
lists:
  purposes: |
    name
    Meeting|Appointment
    Delivery
    Interview
    Maintenance
    Inspection
    Training
    Collection
  equipment: |
    name
    Laptop
    Projector
    Camera
    Tablet
    Headset
    Key card
    Cordless drill
    Moisture meter
    Two-way radio
    Step ladder
  relations: |
    name; likelihood
    Spouse; 2
    Daughter; 2
    Son; 2
    Mother
    Father
    Sister
    Brother
  posts: |
    name
    Sales assistant
    Warehouse operative
    Accounts clerk
    Receptionist
    Technician
    Driver
    Care worker
    Team leader
    Cook
  journeys: |
    name
    Client visit
    Site survey
    Training course
    Delivery of samples
    Branch meeting
parts:
  number:
    - {label: "No.|#|Line", chance: 0.4, value: =position}
rows:
  - count: 2..8
    grows: true
    let: {day: "=either(above(day), start) + (0..3)", arrival: 480..900}
variants:
  - columns:
      - use: number
      - {label: Date, value: =day}
      - {label: Name|Visitor|Full name, value: =person()}
      - {label: Company|Organisation, chance: 0.7, value: =company()}
      - {label: Purpose of visit|Reason, chance: 0.6, value: =pick(purposes)}
      - {label: Time in|In, value: =time(arrival)}
      - {label: Time out|Out, value: =time(arrival + (20..180))}
    captions: [Visitors' book, Record of visitors]
  - columns:
      - use: number
      - {label: Item|Equipment, value: =pick(equipment)}
      - {label: Asset no.|Serial number, value: "=code('@@-#####')"}
      - {label: Issued to|Borrower, value: =person()}
      - {label: Date out|Issued, value: =day}
      - {label: Date back|Returned, chance: 0.7, value: =day + (1..14)}
    captions: [Equipment on loan, Issue of equipment]
  - columns:
      - use: number
      - {label: Full name|Name, value: =person()}
      - {label: Relationship to you|Relationship, value: =pick(relations)}
      - {label: Telephone|Daytime telephone, value: "=code('0### ### ####')"}
      - {label: Address, chance: 0.5, value: =address()}
    captions: [People to contact in an emergency, Members of your household]
  - columns:
      - {label: Employer|Name of employer, value: =company()}
      - {label: Position|Job title, value: =pick(posts)}
      - {label: From, value: =until - 3}
      - {label: To, value: =until}
      - {label: Town|Place of work, chance: 0.5, value: =place()}
    cells: {until: =year(today) - 3 * (position - 1)}
    captions: ["Employment history, most recent first", Previous employment]
  - columns:
      - {label: Date, value: =day}
      - {label: Purpose of journey|Journey, value: =pick(journeys)}
      - label: Odometer|Meter reading
        children:
          - {label: Start, value: =reading - distance}
          - {label: End, value: =reading}
      - {label: Distance|Km driven, value: =distance}
    cells:
      distance: 8..240
      reading: =either(above(reading), 12000..90000) + distance
    captions: [Vehicle log, Record of business journeys]
notes:
  - Continue on a separate sheet if necessary.
  - Please write in block capitals.
mentions:
  - Use one line of {table} for each entry.
