about: Agendas, timetables, rotas and milestones, with times and dates in order.
include: [shared/office]
let:
  opens: =pick(510, 540, 540, 570, 600)
  begin: =today - (20..200)
  # A Monday.
  monday: =begin - weekday(begin) + 1
  clock: =chance(0.6)
lists:
  sessions: |
    name; minutes; pause; likelihood; outcome
    Welcome and introductions|Opening remarks; =pick(5, 10, 15); ; 9; Information
    Minutes and actions of the last meeting; 10; ; ; Approval
    Update from the sponsor; 15; ; ; Information
    Progress against the plan; =pick(20, 30); ; ; Discussion
    Demonstration of the {project}; =pick(30, 45); ; ; Information
    Coffee break|Break; 15; 1; 2
    Findings from the user research; 30; ; ; Discussion
    Budget and forecast; 20; ; ; Approval
    Data quality and migration: where we stand; =pick(30, 45); ; ; Discussion
    Requests for change; 20; ; ; Decision
    Review of risks and issues; =pick(20, 30); ; ; Discussion
    Working groups on future processes; 60; ; ; Discussion
    Short break; 10; 1
    Security and privacy assessment; 30; ; ; Approval
    Training and communication plan; 25; ; ; Decision
    Questions to the supplier; 30; ; ; Discussion
    Readiness for the next stage; 20; ; ; Decision
    Any other business; 10; ; 2; Discussion
    Next steps and close|Summary and close; =pick(5, 10, 15); ; 9; Information
  phases: |
    name; output; owner; most_weeks
    Initiation|Start-up
      Appoint the project team; Terms of reference; PM; 2
      Hold the kick-off meeting; Minutes; PM; 1
      Identify stakeholders; Stakeholder map; Comms; 1
      Approve the business case; Signed business case; Sponsor; 1
      Agree the plan; Baseline plan; PM; 2
    Analysis and design|Design
      Map current processes; Process maps; Analyst; 4
      Interview users; Research report; Analyst; 3
      Agree requirements; Specification; Analyst; 3
      Assess the impact on privacy; Impact assessment; Privacy; 3
      Select the supplier; Contract; Contracts; 8
      Approve the design; Design document; Architect; 2
    Build|Implementation
      Set up environments; Test and live systems; Admin; 2
      Configure workflows; Configured system; Architect; 6
      Develop interfaces; Interface code; Architect; 8
      Clean existing data; Data quality report; Operations; 8
      Build reports; Report catalogue; Analyst; 4
      Rehearse the migration; Reconciliation; Admin; 2
    Testing|Verification
      Run system tests; Test log; QA; 4
      Test under peak load; Performance report; QA; 2
      Audit accessibility; Audit statement; QA; 2
      Test recovery from backup; Recovery record; Admin; 1
      Complete user acceptance; Acceptance certificate; Operations; 3
    Roll-out|Deployment
      Train the champions; Course materials; Training; 2
      Run the pilot; Pilot evaluation; Operations; 6
      Train all users; Attendance records; Training; 5
      Migrate live data; Migration sign-off; Admin; 1
      Go live; Release notice; Sponsor; 1
    Closure|Handover
      Hand over to support; Operations manual; Operations; 2
      Retire the old system; Disposal record; Admin; 3
      Record lessons learned; Lessons report; PM; 1
      Close the project; Closure report; Sponsor; 1
  courses: |
    name
    Getting started
    Searching
    Data entry
    Approvals
    Reports
    Administration
    Data protection
    Practice session
    Drop-in clinic
    Train the trainer
    Dashboards
    Assessment
  days: |
    name
    Monday
    Tuesday
    Wednesday
    Thursday
    Friday
parts:
  tasks:
    - id: phase
      each: phases
      count: 2..5
      grows: true
      order: consecutive
      label: =if(grouped, phase)
      heading: Phase|Stage
      let: {opening: "=if(position = 1, monday, above(closing) + 3)", closing: =last(down(finish))}
      children:
        - id: task
          each: phase
          count: 2..5
          let:
            weeks: =1..most_weeks
            start: =if(position = 1, opening, above(finish) + 3)
            finish: =start + 7 * weeks - 3
            status: =if(finish < today, 'Complete|Done', if(start <= today, 'In progress|Under way', 'Not started|Planned'))
variants:
  # An agenda.
  - weight: 4
    let: {long: =chance(0.5)}
    stub_columns: 1
    columns:
      - {label: Time, value: "=if(clock, '{time(start)}–{time(start + minutes)}', time(start))"}
      - {label: Item|Topic|Session, value: "=italic(name, pause)"}
      - {label: Lead|Presenter|Speaker, chance: 0.85, value: "=if(not(pause), if(position = 1 or position = repeats, lead, person()))"}
      - {label: Purpose|For, chance: 0.35, value: =outcome}
      - {label: Minutes|Duration (min), when: not(clock), chance: 0.6, value: =minutes}
    rows:
      - {each: sessions, where: long or not(pause), count: "if(long, 11..16, 4..7)", let: {start: "=if(position = 1, opens, above(start + minutes))"}}
    captions: [Agenda, "Agenda for the steering group on {today + (3..20)}", Programme of the workshop]
    notes: [Times are approximate., "Please send apologies to {lead}."]
    mentions: ["The meeting will follow the agenda in {table}.", Papers will be sent out beforehand.]
  # Tasks with their dates.
  - weight: 5
    let: {grouped: =chance(0.65), due_only: =chance(0.4)}
    columns:
      - {label: WBS|No.|Ref., chance: 0.4, value: "{phase.position}.{position}"}
      - {label: Task|Activity, stub: true}
      - {label: Deliverable|Output, chance: 0.4, value: =output}
      - {label: Owner|Responsible|Lead, chance: 0.6, value: =owner}
      - {label: Start|Start date, when: not(due_only), value: =start}
      - {label: "=if(due_only, 'Due date|Target date', 'Finish|End date')", value: =finish}
      - {label: Working days|Days, when: not(due_only), chance: 0.5, value: =5 * weeks}
      - {label: Status, chance: 0.55, value: =status}
    rows:
      - use: tasks
  # Milestones, planned and forecast.
  - weight: 2
    columns:
      - {label: No.|ID, chance: 0.5, value: "M{position}"}
      - {label: Milestone, stub: true}
      - {label: Planned|Baseline, value: =planned}
      - {label: Forecast or actual|Current date, value: =planned + slip}
      - {label: Slippage (days)|Variance (days), chance: 0.6, value: =slip}
      - {label: Status, chance: 0.7, value: "=if(planned + slip < today, 'Achieved', if(slip > 0, 'Delayed', 'On track'))"}
    rows:
      - {each: phases, count: 3..6, label: "{name} complete", let: {planned: "=if(position = 1, monday + 4, above(planned) + 7 * (4..12))", slip: "=7 * pick(0, 0, 0, 1, 2, 3)"}}
    captions: [Key milestones, Milestones against the baseline]
  # A chart of the months in which each phase is active.
  - weight: 1
    columns:
      - {label: Phase|Work package, stub: true}
      - label: Month
        children:
          - {id: period, count: 12, label: "=format(add_months(begin, position), '%b')", value: "=if(period.position >= from and period.position <= to, 'X|•')"}
    rows:
      - {each: phases, let: {from: "=max(1, 2 * position - (1..2))", to: "=min(12, 2 * position + (0..1))"}}
    captions: [Timeline of the project, Phases by month]
  # A week's timetable.
  - weight: 2
    let: {length: "=pick(60, 90)", rooms: =chance(0.4)}
    cells: {room: "=if(rooms, 'Room {1..6}')"}
    columns:
      - {label: Time|, stub: true}
      - {id: day, each: days, count: 3..5, order: first, value: "=if(is_lunch, if(day.position = 1, span('Lunch', day.repeats)), if(day.position = 1 or chance(0.85), '{pick(courses)} // {room}'))"}
    rows:
      - {count: 4..7, label: "{time(start)}–{time(start + length)}", let: {start: =540 + length * (position - 1), is_lunch: =start = 720}}
    captions: [Training timetable, "Sessions in the week of {monday}"]
    notes: [Places must be booked in advance.]
    mentions: ["{table} shows when each course is offered."]
  # A rota.
  - weight: 1
    let: {team: "=list(person(), person(), person(), person(), person())"}
    columns:
      - {label: Week beginning|From, stub: true}
      - {label: To, chance: 0.4, value: =start + 6}
      - {label: First contact|Primary, value: "=nth(team, 1 + remainder(position, 5))"}
      - {label: Backup|Secondary, value: "=nth(team, 1 + remainder(position + 2, 5))"}
      - {label: Duty manager, chance: 0.5, value: =lead}
    rows:
      - {count: 4..16, grows: true, label: =start, let: {start: =monday + 7 * position}}
    captions: [On-call rota, "Support rota for the {project}"]
    notes: [Swaps must be agreed with the duty manager.]
    mentions: ["{table} says who is on call in each week."]
captions:
  - Project schedule
  - Work plan for the {project}
  - Activities and target dates
notes:
  - The position is that on {today}.
  - Dates after the current stage are indicative.
mentions:
  - "{table} gives the timetable."
  - The task “{task}” has a target date of {finish}.
  - Any change to these dates must be agreed with {lead}.
