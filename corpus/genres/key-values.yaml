about: The details of a document, project or meeting as keys and values, and tables of one row or one column.
include: [shared/office]
let:
  sheet: =pick(sheets)
  colon: =if(chance(0.35), ':')
  headed: =chance(0.3)
  began: =today - (30..300)
lists:
  # A brief value also suits a narrow cell.
  sheets: |
    name; text; brief; likelihood
    Document control|Document information
      Title|Document title; {capitalized(project)}: [project plan|operating procedure|statement of requirements]; ; 9
      Reference|Document no.; =reference; 1; 3
      Version; {1..4}.{0..6}; 1; 3
      Status; [Draft|Approved|Final|For review]; 1
      Author|Prepared by; =lead; 1; 3
      Owner; =pick(roles); 1
      Approved by; =person(); 1
      Date of issue|Effective date; =today; 1; 3
      Next review; =add_months(today, pick(12, 24)); 1
      Classification; [Internal|Public|Confidential]; 1
      Applies to; All staff and contractors of {organisation}
      Related documents; =bullets(list('Information security policy', 'Records retention schedule'))
    Project summary|Project details
      Project name|Project; [New|Replacement of the|Upgrade of the] {project}; ; 9
      Project code; =reference; 1
      Organisation; =organisation; 1
      Sponsor; =person(); 1; 2
      Project manager; =lead; 1; 3
      Start date; =began; 1; 2
      Planned end; =today + (90..500); 1; 2
      Budget; =with_sign(price(significant(spread(40000, 3000000), 2), 0)); 1
      Overall status; [Green|Green|Amber|Red]; 1
      Objective; To replace the present {project} with one that is supported, secure and easier to use, without interrupting the service.
      Main deliverables; =bullets(list('A configured and tested system', 'Migrated records', 'Trained users'))
      Out of scope; Changes to the network, and the scanning of paper files
    Meeting details
      Meeting; [Steering group|Design review|Project board] for the {project}; ; 9
      Date; =today; 1; 9
      Time; =time(pick(540, 600, 660, 840)); 1; 3
      Venue|Location; [Board room|Room {1..4}.{10..25}|Online]; 1; 3
      Chair; =lead; 1; 2
      Minutes by; =person(); 1
      Present|Attendees; =join(list(person(), person(), person(), person()), ',')
      Apologies; =pick(person(), 'None'); 1
      Next meeting; =today + pick(14, 28); 1
    Change request
      Request no.; =code('CR-###'); 1; 9
      Raised by; =person(); 1; 2
      Date raised; =today - (8..30); 1; 2
      Priority; [Low|Medium|High|Urgent]; 1
      Description; Add a second approval for items above a set value, so that no one person can complete them alone.|Move the launch for the regional offices until after the end of the year.|Keep five further years of closed records in the new system.; ; 9
      Reason; [Recommended by internal audit|Requested by users during the pilot]
      Added cost; =with_sign(price(100 * (8..240), 0)); 1
      Added time; {2..20} working days; 1
      Decision; [Approved|Deferred|Rejected]; 1
      Decided on; =today - (0..7); 1
    System profile|Service details
      System name|Service; =capitalized(project); 1; 9
      Business owner; =person(); 1
      Supplier; {surname()} [Software|Systems|Digital]; 1
      Software version; {2..14}.{0..9}.{0..20}; 1
      Hosting; [Public cloud|Own data centre|Hosted by the supplier]; 1
      Number of users; =10 * (8..300); 1
      Criticality; [High|Medium]; 1
      Holds personal data; [Yes|Yes|No]; 1
      Support hours; Monday to Friday, 08:00 to 18:00
      Recovery time; {pick(4, 8, 24)} hours; 1
      Contract ends; =month_end(today + (200..1400)); 1
      Service desk; =telephone(); 1
  checklists: |
    name
    Criteria for going live
      No critical defect is open
      Migrated data have been reconciled
      Nine in ten users have been trained
      The service desk has its scripts
      The rollback has been rehearsed
      Customers have been told
      The sponsor has signed the acceptance
    Guiding principles
      Start from what users need
      Enter information once
      Configure before customising
      Collect no more data than necessary
      Release in small steps
      Use open standards
    Departments consulted
      Customer services
      Finance
      Human resources
      Internal audit
      IT operations
      Legal
      Procurement
      Records office
      Regional offices
variants:
  - weight: 6
    columns:
      - {label: "=if(headed, 'Item|Field')", stub: true}
      - {label: "=if(headed, 'Details|Value')", value: =text}
    rows:
      - {each: sheet, count: 3..12, label: "{name}{colon}"}
  # In sections.
  - weight: 1
    nesting: sections
    columns:
      - {stub: true}
      - {value: =text}
    rows:
      - {id: part, each: sheets, count: 2..3, children: [{each: part, count: 3..6, label: "{name}{colon}"}]}
    captions: [General information, Cover sheet]
  # Two pairs in each row.
  - weight: 2
    let: {half: 2..4, chosen: "=sample(sheet, 2 * half)"}
    stub_columns: 1
    columns:
      - id: side
        count: 2
        label: ""
        cells: {entry: "=nth(chosen, 2 * position + side.position - 2)"}
        children:
          - {value: "=bold('{entry}{colon}')"}
          - {value: =entry.text}
    rows:
      - {count: half}
  # One row.
  - weight: 2
    columns:
      - {each: sheet, where: brief, count: 3..6, value: =text}
    rows:
      - {count: 1}
  # One column.
  - weight: 1
    let: {checklist: =pick(checklists)}
    columns:
      - {label: =checklist, stub: true}
    rows:
      - {each: checklist, count: 3..9}
    captions: [=checklist]
captions:
  - =sheet
notes:
  - "{if(chance(0.3), 'The programme office holds the original.')}"
  - "{if(chance(0.3), 'Last updated on {today}.')}"
mentions:
  - "{table} gives the main points."
  - Please check the details in {table}, and send corrections to {lead}.
