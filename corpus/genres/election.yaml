about: The votes, shares and seats of an election, by party or by district.
include: [shared/statistics, shared/districts]
let:
  electorate: =round(people_here * (0.700..0.790), 0)
  people_here: =population
  cast: =round(electorate * (0.3800..0.7600), 0)
  spoilt: =round(cast * (0.0030..0.0150), 0)
  valid: =cast - spoilt
lists:
  parties: |
    name; short; likelihood
    Civic Alliance; CA; 4
    Workers’ Union; WU; 4
    Progress Party; PP; 2
    Green Future; GF; 2
    Liberal Forum; LF; 2
    Farmers’ League; FL
    Regional Voice; RV
    Democratic Centre; DC
    Ratepayers’ Association; RA
    New Left; NL
    Pensioners’ List; PL
    Heritage Party; HP
    Coast and Islands; CI
parts:
  turnout:
    - {label: Valid votes|Total valid votes, role: total, cells: {votes: =valid, part: 100.0, seats: =sum(down(seats))}}
    - chance: 0.6
      children:
        - {label: Rejected ballots|Invalid or blank, role: total, cells: {votes: =spoilt}}
        - {label: Votes cast and turnout, role: total, cells: {votes: =cast, part: "=round(100 * cast / electorate, 1)"}}
        - {label: Registered voters|Electorate, role: total, cells: {votes: =electorate}}
variants:
  # A council.
  - weight: 3
    let: {council: 31..85}
    columns:
      - {label: Party|List, stub: true}
      - {label: Leader, chance: 0.3, value: =leader}
      - {label: Votes, value: =votes}
      - {label: "%|Share (%)", value: =part}
      - {label: Seats, value: =seats}
    rows:
      - each: parties
        count: 4..12
        order: random
        let: &standing
          weight: =if(position = 1, 1000.0, round(above(weight) * (0.45..0.90), 1))
          votes: =split(valid, weight)
          part: =round(100 * votes / valid, 1)
          seats: =if(council, floor(council * votes / valid + 0.5))
          leader: =person()
      - use: turnout
    captions: ["Election to the council of {region}, {latest}", Votes and seats by party]
  # One seat.
  - weight: 3
    let: {seat: =pick(districts), people_here: =seat.people * drift + 2000}
    columns:
      - {label: Party, stub: true}
      - {label: Candidate, value: "=bold(leader, position = 1)"}
      - {label: Votes, value: =votes}
      - {label: "%", value: =part}
    rows:
      - {each: parties, count: 3..7, order: random, let: *standing}
      - use: turnout
    captions: ["Result in {seat}", "Election of {latest}: {seat}"]
  # By district.
  - weight: 2
    let: {both: =chance(0.5)}
    columns:
      - {label: District|Ward, stub: true}
      - id: party
        each: parties
        count: if(both, 2..4, 3..6)
        order: random
        let: {strength: =1 / (position + 1)}
        cells: {weight: "=vary(round(strength, 3), 0.3)"}
        label: =if(both, party)
        children:
          - {label: "=if(both, 'Votes', short)", value: =votes}
          - {label: "%", when: both, value: "=round(100 * votes / all, 1)"}
      - {label: Total|Valid votes, value: =all}
      - {label: Turnout (%), chance: 0.5, value: "=round(100 * all / roll, 1)"}
    rows:
      - {each: districts, count: 4..20, grows: true, let: {roll: "=round(people * drift * 0.75, 0)", all: "=round(roll * (0.380..0.720), 0)"}, cells: {votes: "=split_across(all, weight)"}}
      - {label: Total, role: total, cells: {votes: =sum(down(votes)), all: =sum(down(all)), roll: =sum(down(roll))}}
    captions: ["Votes by district, {latest}", Results of the election in each district]
notes:
  - "Source: returning officer for {region}."
  - Postal votes are included.
mentions:
  - "{table} gives the result of the election of {latest}."
  - "{if(part, '{label} took {percent(part)} of the valid votes.')}"
