about: The points of an inspection or handover, each ticked in one of a few columns.
include: [shared/office]
let:
  occasion: =pick(occasions)
lists:
  occasions: |
    name
    Fire safety inspection
      Escape routes are clear of obstacles
      Fire doors close fully by themselves
      Extinguishers are in place and sealed
      Alarm was tested this week
      Emergency lighting works
      Assembly point is signed
      Waste is stored away from the building
      New staff know the evacuation plan
      Log book is up to date
    Daily vehicle check
      Tyre pressure and tread
      Lights and indicators
      Oil level
      Coolant level
      Wipers and washer fluid
      Mirrors and glass
      Brakes
      Seat belts
      First aid kit on board
      Load secured
    Documents to enclose
      Signed application form
      Proof of identity
      Proof of address, at most three months old
      Last three payslips
      Two recent photographs
      Copies of certificates
      Letter of reference
      Receipt for the fee
    Kitchen opening checks
      Refrigerators are below 5 °C
      Freezers are below −18 °C
      Work surfaces are clean
      Soap and paper towels at each basin
      Raw and cooked food are kept apart
      No food is past its date
      Probe thermometer works
      No signs of pests
    First day at work
      Contract signed and returned
      Bank details received
      Pass and keys issued
      Computer account set up
      Tour of the building
      Safety briefing given
      Mentor introduced
      First review booked
  remarks: |
    name
    Reported
    To be put right by Friday
    Ordered
    See attached sheet
    Check again next week
columns:
  - {label: "No.|#|Item", chance: 0.5, value: =position}
  - {label: Check|Point|Requirement|Description, stub: true}
  - {label: "Yes|OK|Done", value: "=if(answer = 1, tick(1))"}
  - {label: "No", value: "=if(answer = 2, tick(1))"}
  - {label: N/A|Not applicable, value: "=if(answer = 3, tick(1))"}
  - {label: Remarks|Comments|Action, chance: 0.6, value: "=if(answer = 2, pick(remarks))"}
rows:
  - each: occasion
    count: 3..10
    # The second point fails, so that the column for it is never empty.
    let: {answer: "=if(position < 3, position, pick(1, 1, 1, 1, 2, 3))"}
captions: ["{occasion}"]
notes: [Tick one box in each line.]
mentions:
  - "{table} lists the {repeats} points to go through."
