about: Tables of long text, such as requirements, controls, responsibilities and risk registers.
include: [shared/office]
let:
  grouped: =chance(0.5)
lists:
  requirements: |
    name; text; evidence
    Access control; AC
      Unique accounts; Every user shall have an account of their own. Shared accounts are not permitted[| except for emergencies, when their use shall be recorded].; List of accounts
      Strong authentication; The system shall require a second factor for administrators and for all access from outside the network.; Configuration export
      Least privilege; Rights shall be granted through roles. // A request for a role must be approved by the user’s manager and by the owner of the data.; Sample of approvals
      Leavers; Accounts shall be disabled within [one working day|24 hours] of a person’s leaving, and deleted after {pick(30, 90)} days.; Comparison with payroll
      Idle sessions; A session shall end after {pick(10, 15, 30)} minutes without activity, and unsaved work shall be kept as a draft.; Demonstration
      Periodic review; Owners shall confirm each [quarter|year] that: // • every account is still needed // • its roles match the holder’s job // • no one can both raise and approve a payment; Signed review
    Audit and monitoring|Logging; AU
      Audit trail; For each change to a record, the system shall log: // • who made it and when // • the old and new values // • the reason, where one is required; Extract of the log
      Protection of logs; No user, including an administrator, shall be able to alter or remove an entry in the log.; Design review
      Retention of logs; Logs shall be searchable for {pick(6, 12, 18)} months and then archived.; Storage policy
      Alerts; Repeated failed sign-ins and unusually large exports shall raise an alert within {pick(5, 15)} minutes.; Test record
      Time source; All servers shall take their time from the same trusted source.; Configuration export
    Data management|Data; DM
      Validation; Mandatory fields and formats shall be checked on entry. An error message shall say what is wrong and how to correct it.; Test record
      Duplicates; The system shall warn when a new record resembles an existing one, and shall let an authorised user merge the two.; Demonstration
      Encryption; Personal data shall be encrypted in transit and at rest. // Keys shall be held apart from the data and changed at least once a year.; Supplier’s attestation
      Disposal; Records shall be flagged for review when their retention period ends, unless they are subject to a legal hold.; Disposal log
      Export; It shall be possible to export all data, with attachments, in an open and documented format without help from the supplier.; Trial export
      Location; Data and backups shall be stored only in the countries named in the contract.; Contract
    Availability|Resilience; AV
      Service hours; The service shall be available for {pick(99.5, 99.9)}% of each month, not counting maintenance announced five days ahead.; Monthly report
      Backups; Data shall be backed up at least daily to a second site. A restore shall be tested every {pick(3, 6)} months.; Restore record
      Recovery; After a major failure, service shall resume within {pick(4, 8, 24)} hours, with the loss of no more than one hour’s work.; Exercise report
      Response time; With {pick(100, 250, 500)} users signed in, 95% of pages shall load within two seconds.; Load test
      Growth; The design shall allow for twice the present volume of records.; Capacity plan
    Usability; US
      Accessibility; All functions shall be usable with a keyboard alone and with a screen reader.; Independent audit
      Search; Users shall be able to find a record by name, reference or date, and to save searches that they often use.; Demonstration
      Devices; Pages shall adapt to phones and tablets, and shall need no plug-in.; Test record
      Help; Guidance shall be available from every screen, and our own staff shall be able to edit it.; Demonstration
      Notifications; Users shall be told when a task is assigned to them or is overdue. They may choose between: // • a message for each event // • a daily summary; Test record
    Supplier management|Support; SM
      Incidents; The supplier shall report any breach of security within {pick(24, 48)} hours of discovering it, and shall cooperate with the investigation.; Contract
      Updates; Critical security updates shall be applied within {pick(7, 14)} days of their release.; Patch report
      Subcontractors; No work may be subcontracted without written consent. The supplier remains responsible for it.; Register of subcontractors
      Exit; An exit plan shall be agreed within three months of signature. // It shall cover the return of data, the transfer of knowledge and the charges for both.; Approved plan
      Documentation; Manuals shall be updated with each release.; Inspection
  risks: |
    name; category; effect; response
    Key staff leave or are moved to other work; People; Knowledge is lost and tasks stall; =list('Name a deputy for each role', 'Write down decisions as they are made')
    Existing data are poorer than expected; Data; Migration takes longer, and users distrust the results; =list('Profile the data early', 'Assign cleaning to the owning teams')
    The supplier delivers late; Supplier; Testing is squeezed or the launch slips; =list('Tie payments to milestones', 'Review progress weekly')
    The scope grows without more time or money; Scope; The budget is exceeded; =list('Apply change control strictly')
    Users keep to their old ways of working; People; The benefits are not achieved; =list('Involve users in the design', 'Appoint champions', 'Withdraw the old forms')
    Interfaces do not work as documented; Technical; Data must be entered twice; =list('Build a prototype of each interface first')
    Personal data are disclosed during migration; Security; Harm to individuals, and possible fines; =list('Encrypt all transfers', 'Restrict access to named staff')
    Funding is cut in the next budget round; Financial; Later phases are cancelled; =list('Deliver the most valuable functions first')
    The system is too slow at peak times; Technical; Queues and complaints; =list('Test with realistic volumes', 'Reserve extra capacity')
    Approvals take longer than planned; Governance; The team waits and costs rise; =list('Book decision dates now', 'Delegate minor decisions')
    The supplier fails or is taken over; Supplier; Support ends at short notice; =list('Check finances yearly', 'Keep the exit plan current')
    The law changes during the project; Legal; Rework of forms and rules; =list('Follow consultations', 'Keep rules configurable')
    The old system breaks down before it is replaced; Technical; Loss of service; =list('Extend the support contract', 'Freeze all changes')
    Too few staff can be released for training; People; Errors in the first weeks; =list('Offer sessions at several times', 'Fund temporary cover')
    Licence costs rise at renewal; Financial; Pressure on running costs; =list('Cap increases in the contract')
    Other projects need the same specialists; Governance; Delays to both; =list('Agree priorities at portfolio level')
    Defects are found late in testing; Quality; The launch is postponed; =list('Test each release as it arrives', 'Keep two weeks in reserve')
    A tender is challenged by a losing bidder; Legal; The contract cannot be signed; =list('Publish the criteria', 'Keep full records of scoring')
  # Who answers for an activity and who does it, by their places in `roles`.
  activities: |
    name; accountable; doer
    Approve the business case; 1; 2
    Maintain the plan; 2; 2
    Define requirements; 2; 3
    Select the supplier; 1; 2
    Design the solution; 2; 4
    Assess threats; 1; 5
    Assess the impact on privacy; 1; 6
    Clean and migrate data; 4; 3
    Carry out acceptance tests; 2; 7
    Prepare user guides; 2; 3
    Authorise the launch; 1; 1
    Manage security incidents; 5; 5
    Review access rights; 1; 5
    Approve invoices; 1; 2
    Report on benefits; 1; 3
variants:
  # Requirements or controls.
  - weight: 5
    let: {audit: =chance(0.35), titled: =chance(0.6)}
    stub_columns: 1
    columns:
      - {label: ID|Ref.|No., value: "{group.text}-{position}"}
      - {label: Title|Topic|Name, when: titled, value: =name}
      - {label: "=if(audit, 'Control|Control statement', 'Requirement|Description')", value: =text}
      - {label: Priority, when: not(audit), chance: 0.7, value: "[Must|Must|Should|Could]|[High|High|Medium|Low]|[Mandatory|Mandatory|Desirable]"}
      - {label: Evidence|Verified by, chance: 0.4, value: =evidence}
      - {label: Owner, chance: 0.25, value: =pick(roles).short}
      - {label: Status|Finding, when: audit, value: "[Met|Met|Met|Partly met|Not met]|[In place|In place|Planned]"}
    rows:
      - id: group
        each: requirements
        count: spread(1, 3)
        grows: true
        label: =if(grouped and repeats > 1, group)
        heading: Area|Family
        children:
          - {id: item, each: group, count: 3..5}
    captions: ["=if(audit, 'Assessment of controls', 'Requirements for the {project}')", "=if(audit, 'Controls and their status', 'Summary of requirements')"]
    mentions: ["{table} states what the {project} must do.", "The entry on {lower(item)} was discussed with the supplier."]
  # Roles.
  - weight: 3
    let: {listed: =chance(0.65)}
    columns:
      - {label: Role, stub: true}
      - {label: Name|Held by, chance: 0.35, value: =person()}
      - {label: Department|Unit, chance: 0.25, value: =unit}
      - {label: Responsibilities|Main duties, value: "=if(listed, bullets(role), '{join(role, \".\")}.')"}
    rows:
      - {id: role, each: roles, count: 2..8, grows: true}
    captions: [Roles and responsibilities, Who does what, Duties of the project team]
    mentions: ["{table} assigns the responsibilities.", "The {lower(role)} may delegate tasks, but remains accountable for them."]
  # A risk register.
  - weight: 4
    let: {top: "=pick(3, 5, 5)", ranked: =chance(0.5), listed: =chance(0.5)}
    columns:
      - {label: ID|No.|Ref., chance: 0.7, value: "R{position}"}
      - {label: Risk|Description, stub: true}
      - one_of:
          - {label: Category|Type, value: =category}
          - {label: Consequence|Effect, value: =effect}
          - {label: Owner, value: =pick(roles).short}
      - label: Assessment|Rating|
        children:
          - {label: Likelihood|Probability, value: =odds}
          - {label: Impact|Severity, value: =impact}
          - {label: Score, value: =odds * impact}
      - {label: Level, chance: 0.3, value: "=if(odds * impact > top * top / 2, 'High', if(odds * impact > top, 'Medium', 'Low'))"}
      - {label: Mitigation|Response|Action, chance: 0.8, value: "=if(listed, bullets(response), '{join(response, \".\")}.')"}
      - {label: Residual score, chance: 0.25, value: "=max(1, odds - 1) * impact"}
    rows:
      - {id: risk, each: risks, count: 3..10, grows: true, order: random, sort: "if(ranked, -odds * impact, 0)", let: {odds: =1..top, impact: =2..top}}
    captions: [Risk register, Main risks and their treatment, "Risks to the {project}"]
    notes: ["Both factors are rated from 1 to {top}, and the score is their product."]
    mentions: ["{table} lists the main risks.", "The risk that {lower(risk)} has a score of {odds * impact}."]
  # Who is responsible, accountable, consulted and informed.
  - weight: 1.5
    let: {parties: 4..7}
    columns:
      - {label: Activity|Task, stub: true}
      - {id: role, each: roles, count: parties, order: first, label: =short, value: "=if(role.position = accountable, if(doer = accountable, 'A/R', 'A'), if(role.position = doer, 'R', pick('C', 'I', 'I', blank)))"}
    rows:
      - {each: activities, where: doer <= parties, count: 4..14}
    captions: [RACI matrix, Assignment of responsibilities]
    notes: ["R = responsible, A = accountable, C = consulted, I = informed."]
    mentions: ["In {table}, one role is accountable for each activity."]
notes:
  - Last reviewed on {today - (1..60)}.
  - Questions should go to {lead}.
