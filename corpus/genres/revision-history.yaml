about: The versions of a document with their dates, authors and changes, and its approvals.
include: [shared/office]
let:
  authors: =list(lead, person(), person())
  by_initials: =chance(0.25)
  pace: =pick(12, 40, 120)
  by_hand: =chance(0.5)
  detailed: =chance(0.35)
lists:
  changes: |
    name
    Corrected typing errors and broken links
    Added comments from the steering group
    Updated the contact details
    Revised section {2..9} after legal review
    Added appendix [A|B|C|D] on data migration
    Clarified the roles of the supplier and the service desk
    Aligned the terms with the contract
    Annual review, with no change of substance
    Replaced figure {1..8}
    Removed references to the old system
    Changed the retention period for logs
    Moved to the new template
    Added requirements for remote access
    Updated the schedule and the budget
    Incorporated change request {10..95}
    Answered the findings of internal audit
    Rewrote the section on testing to cover accessibility and performance
    Extended the scope to regional offices
    Merged two overlapping procedures
    Added a glossary
    Reassessed the risks
    Minor edits
    New escalation route for urgent incidents
    Updated job titles after the reorganisation
    Withdrew the exception for shared accounts
    Added lessons from the pilot
variants:
  - weight: 6
    let: {date_first: =chance(0.3)}
    stub_columns: 1
    columns:
      - {label: Date, when: date_first, value: =issued}
      - {label: Version|Revision|Rev.|Issue, value: "{major}.{minor}"}
      - {label: Date|Date issued, when: not(date_first), value: =issued}
      - {label: Author|Changed by|Editor, chance: 0.75, value: "=if(by_initials, initials(author), author)"}
      - {label: Description|Summary of changes|Comments|Change, value: "=if(position = 1, if(major, 'First issue|Initial release', 'First draft|Initial draft'), if(detailed and chance(0.5), bullets(sample(changes, 2..3)), name))"}
      - {label: Sections|Pages affected, chance: 0.2, value: "=if(minor = 0 or position = 1, 'All', '{2..5}, {6..12}')"}
      - {label: Status, chance: 0.3, value: "=if(major = 0, 'Draft', if(position = repeats, 'Current', 'Superseded'))"}
    rows:
      - each: changes
        count: spread(2, 14)
        grows: true
        order: random
        let:
          is_major: =position > 1 and (chance(0.25) or above(minor) = 8)
          major: =if(position = 1, pick(0, 1), above(major) + is_major)
          minor: =if(position = 1, 1 - major, if(is_major, 0, above(minor) + 1))
          issued: =today - pace * (repeats - position) - (0..(pace - 1))
          author: =pick(authors)
  - weight: 2
    columns:
      - {label: Action|, stub: true}
      - {label: Name, value: "=if(position = 1, lead, person())"}
      - {label: Position|Title|Role, value: "=nth(roles, nth(list(2, 4 + (0..3), 9, 1), position))"}
      - {label: Signature, chance: 0.5, value: "=if(by_hand, picture(), 'Signed electronically')"}
      - {label: Date, value: =today - 3 * (repeats - position) - (0..2)}
    rows:
      - {each: "list('Prepared by', 'Reviewed by', 'Approved by', 'Authorised by')", count: 2..4, order: first}
    captions: [Approvals, Document approval, Sign-off]
    mentions: ["Those named in {table} have agreed to this version."]
captions: [Revision history, Document history, Version control, Record of changes, Change log]
notes:
  - Printed copies are not controlled.
mentions:
  - "{table} records the changes to this document."
  - Version {major}.{minor} was issued on {issued}.
