about: Lists of contacts, sites, equipment and documents.
include: [shared/office, shared/districts]
let:
  exchange: "=code(pick('(###) 555', '01## 496', '+## ## ###'))"
  host: =pick('example.org', 'example.com', 'example.net')
lists:
  equipment: |
    name; usual; kinds
    Computers|End-user devices
      Laptop; 1100; [13|14|15]-inch, [8|16|32] GB
      Desktop computer; 750; Small form factor
      Monitor; 210; [24|27]-inch
      Tablet; 480; [64|128] GB
      Docking station; 160; USB-C
      Mobile phone; 420; [64|128] GB
    Network and servers|Infrastructure
      Rack server; 6200; [1|2]U, [128|256] GB
      Storage array; 14500; [24|48|96] TB
      Network switch; 1900; [24|48] ports
      Firewall; 3400; Paired
      Access point; 330; Ceiling mounted
      Uninterruptible supply; 1250; [1.5|3] kVA
    Office equipment
      Multifunction printer; 2700; A3, colour
      Document scanner; 890; Duplex
      Projector; 720; Laser
      Conference camera; 950; Wide angle
      Shredder; 380; Cross-cut
      Label printer; 140; Thermal
  documents: |
    name
    Business case
    Project plan
    Statement of requirements
    Solution design
    Data migration strategy
    Test strategy
    Information security policy
    Privacy impact assessment
    Records retention schedule
    Service level agreement
    Business continuity plan
    Training plan
    Communication plan
    Operations manual
    Procurement rules
    Exit plan
variants:
  # The team.
  - weight: 4
    stub_columns: 1
    columns:
      - {label: Name|Contact, value: "=if(short = 'PM', lead, person())"}
      - {label: Role|Position|Title, value: =name}
      - {label: Department|Unit, chance: 0.5, value: =unit}
      - one_of:
          - {label: Telephone|Phone, value: "{exchange} {code('####')}"}
          - {label: Ext.|Extension, value: "=code('4###')"}
      - {label: Email|E-mail, chance: 0.6, value: "{lower(short)}@{host}"}
      - {label: Room|Office, chance: 0.25, value: "=code('@#.##')"}
    rows:
      - {each: roles, count: 3..12}
    captions: [Key contacts, Project team, Distribution list]
  # Attendance.
  - weight: 1.5
    stub_columns: 1
    columns:
      - {label: Name|Member, value: =person()}
      - {label: Department|Representing, value: =pick(roles).unit}
      - label: Meeting|Attendance
        children:
          - {id: meeting, count: 3..6, label: "=format(today - 28 * (repeats - position + 1), '%-d %b')", cells: {came: =chance(0.8)}, value: =tick(came)}
      - {label: Attended|Total, chance: 0.6, value: "=sum(across(0 + came, meeting))"}
    rows:
      - {count: 4..14, grows: true}
    captions: [Attendance at the steering group, Members and their attendance]
  # Sites.
  - weight: 2
    columns:
      - {label: Site|Office|Location, stub: true}
      - {label: Address, chance: 0.6, value: "{1..180} [High|Station|Mill|Church|Market|Park|Bridge] [Street|Road|Lane] // {name}"}
      - {label: Manager|Local contact, value: =person()}
      - {label: Telephone|Phone, chance: 0.7, value: "{exchange} {code('####')}"}
      - {label: Opening hours|Hours, chance: 0.4, value: "Mon–[Fri|Fri|Sat] [08:00|08:30|09:00]–[16:30|17:00|18:00]"}
      - {label: Users|Staff, chance: 0.5, value: "=round(3 + people / (700..1500), 0)"}
    rows:
      - {each: districts, count: "spread(3, 18)", grows: true}
    captions: [Offices and local contacts, "Sites that will use the {project}"]
  # A register of single items.
  - weight: 2
    stub_columns: 1
    let: {first_tag: 1000..8000}
    columns:
      - {label: Asset tag|Asset no., value: "IT-{ungrouped(first_tag + position)}"}
      - {label: Item|Type, value: =item}
      - {label: Serial number|Serial no., chance: 0.7, value: "=code('@@#%%%%##')"}
      - {label: Location|Room, chance: 0.7, value: "[Store|Reception|Room {1..4}.{10..28}|Room {1..4}.{10..28}]"}
      - {label: Assigned to|Custodian, chance: 0.5, value: "=if(chance(0.85), person(), none)"}
      - {label: Purchased|Acquired, value: =today - 20 * (repeats - position) - (30..49)}
      - {label: Condition|State, chance: 0.5, value: "[Good|Good|Good|Fair|In repair]"}
    rows:
      - {count: 5..25, grows: true, let: {item: =pick(pick(equipment))}}
    captions: [Asset register, Equipment issued to the project]
  # An inventory with values.
  - weight: 2
    columns:
      - {label: Item|Equipment, stub: true}
      - {label: Description|Details, chance: 0.6, value: =kinds}
      - {label: Quantity|Number|Qty, value: =quantity}
      - {label: Unit value|Unit cost, value: =cost}
      - {label: Total value|Value, value: =amount}
    rows:
      - id: kind
        each: equipment
        count: 1..3
        label: =if(repeats > 1, kind)
        heading: Category
        children:
          - {each: kind, count: 3..6, let: {quantity: "=spread(1, if(usual > 700, 6, 90))", cost: "=price(significant(vary(usual, 0.2), 2), 0)", amount: =quantity * cost}}
      - {label: Total, role: total, closes: true, cells: {quantity: =sum(down(quantity)), amount: =sum(down(amount))}}
    captions: [Inventory of equipment, Equipment and its replacement value]
  # Documents.
  - weight: 1.5
    stub_columns: 1
    columns:
      - {label: Ref.|No., value: "[{position}]|R{position}|{position}"}
      - {label: Title|Document, value: =name}
      - {label: Identifier|Document no., chance: 0.6, value: "=code('DOC-####')"}
      - {label: Version, chance: 0.7, value: "{1..4}.{0..5}"}
      - {label: Owner, chance: 0.5, value: =pick(roles).unit}
      - {label: Date, chance: 0.6, value: =today - (10..700)}
    rows:
      - {each: documents, count: 3..12}
    captions: [Related documents, References]
notes:
  - Correct on {today}.
  - Please tell {lead} of any change.
mentions:
  - The details are listed in {table}.
  - The programme office keeps {table} up to date.
