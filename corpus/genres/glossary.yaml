about: Terms with their definitions, and abbreviations with their meanings.
include: [shared/office]
lists:
  terms: |
    name; meaning
    Acceptance criteria; The conditions that a deliverable must meet before the customer agrees that it is complete.
    Archive; A store for records that are no longer in daily use but must still be kept.
    Asset; Anything of value to the organisation, including equipment, software and information.
    Audit trail; A record, in order of time, of who did what in a system.
    Authentication; Checking that a person or device is who it claims to be.
    Availability; The share of the agreed service hours during which the service can be used.
    Backlog; The list of work that is wanted but not yet started, in order of priority.
    Baseline; An approved version of a plan or design, against which changes are measured.
    Business case; The document that weighs the costs, benefits and risks of a project. It is reviewed at the end of each stage.
    Change request; A formal proposal to alter something that has been agreed.
    Contingency; Time or money held back for risks that may come about.
    Controller; The body that decides why and how personal data are used.
    Critical path; The chain of tasks in which any delay postpones the end of the project.
    Cutover; The period in which work moves from the old system to the new one.
    Data owner; The manager who is accountable for the quality of a set of data and decides who may see it.
    Defect; A difference between what the system does and what was specified.
    Deliverable; A product of the project that is handed over and formally accepted.
    Dependency; Something outside a task that must be ready before it can start or finish.
    Encryption; Transforming data so that only the holder of a key can read them.
    Escalation; Passing a matter to someone with more authority or expertise.
    Incident; An unplanned interruption of a service, or a fall in its quality. // A request for something new is not an incident.
    Interface; An agreed way for two systems to exchange data.
    Issue; A problem that has already arisen and needs a decision.
    Legal hold; An instruction not to destroy records that may be needed in a dispute.
    Metadata; Information that describes a record, such as its author and date.
    Migration; Moving data from one system to another, with any conversion that this needs.
    Milestone; A point in the plan that marks a significant achievement. It has no duration.
    Personal data; Any information about a living person who can be identified from it, directly or together with other information.
    Pilot; A trial with a small group of real users.
    Privileged account; An account that can change settings or other users’ rights.
    Processor; A body that handles personal data on the instructions of a controller.
    Release; A set of changes that are tested and put into use together.
    Residual risk; The risk that remains after controls have been applied.
    Retention period; How long a record must be kept before it is reviewed or destroyed.
    Rollback; A return to the previous state after a change has failed.
    Scope; What the project will deliver, and what it will not.
    Service level; A measurable target for a service, such as the time taken to answer a call.
    Stakeholder; Anyone who affects the project or is affected by it.
    Supplier; The company that provides the {project} under contract.
    Tolerance; The departure from the plan that is allowed without further approval.
    User; A person who is authorised to use the {project}.
    Workaround; A temporary way of getting work done until a fault is corrected.
    Working day; Monday to Friday, except public holidays.
  abbreviations: |
    name; meaning
    API; Application programming interface
    BAU; Business as usual
    BCP; Business continuity plan
    BIA; Business impact analysis
    CAB; Change advisory board
    CAPEX; Capital expenditure
    CFO; Chief financial officer
    CIO; Chief information officer
    CMDB; Configuration management database
    COTS; Commercial off-the-shelf
    CRM; Customer relationship management
    CSV; Comma-separated values
    DPIA; Data protection impact assessment
    DPO; Data protection officer
    DR; Disaster recovery
    ERP; Enterprise resource planning
    ETL; Extract, transform, load
    FAQ; Frequently asked questions
    FTE; Full-time equivalent
    FY; Financial year|Fiscal year
    HR; Human resources
    IAM; Identity and access management
    ICT; Information and communication technology
    ISO; International Organization for Standardization
    ITT; Invitation to tender
    KPI; Key performance indicator
    MFA; Multi-factor authentication
    MoU; Memorandum of understanding
    MVP; Minimum viable product
    NDA; Non-disclosure agreement
    OPEX; Operating expenditure
    PID; Project initiation document
    PII; Personally identifiable information
    PKI; Public key infrastructure
    PMO; Project management office
    PoC; Proof of concept
    QA; Quality assurance
    RACI; Responsible, accountable, consulted, informed
    RAG; Red, amber, green
    RBAC; Role-based access control
    RFP; Request for proposals
    ROI; Return on investment
    RPO; Recovery point objective
    RTO; Recovery time objective
    SaaS; Software as a service
    SLA; Service level agreement
    SME; Subject matter expert
    SOP; Standard operating procedure
    SoW; Statement of work
    SSO; Single sign-on
    TCO; Total cost of ownership
    TLS; Transport Layer Security
    ToR; Terms of reference
    UAT; User acceptance testing
    VPN; Virtual private network
    WBS; Work breakdown structure
    WCAG; Web Content Accessibility Guidelines
    XML; Extensible Markup Language
let:
  headed: =chance(0.8)
variants:
  - weight: 4
    columns:
      - {label: "=if(headed, 'Term')", stub: true}
      - {label: "=if(headed, 'Definition|Meaning|Explanation')", value: =meaning}
      - {label: See section|Section, when: headed, chance: 0.15, value: "{2..9}.{1..6}"}
    rows:
      - {each: terms, count: "spread(3, 18)", grows: true}
    captions: [Glossary, Definitions, Terms used in this document]
  - weight: 4
    columns:
      - {label: "=if(headed, 'Abbreviation|Acronym')", stub: true}
      - {label: "=if(headed, 'Meaning|Stands for|Full form')", value: =meaning}
    rows:
      - {each: abbreviations, count: "spread(4, 30)", grows: true}
  # In two halves, side by side.
  - weight: 1
    let: {half: 4..14, chosen: "=sample(abbreviations, 2 * half)"}
    stub_columns: 0
    columns:
      - id: side
        count: 2
        label: ""
        cells: {entry: "=nth(chosen, position + half * (side.position - 1))"}
        children:
          - {label: Acronym|Short form, value: =entry}
          - {label: Meaning, value: =entry.meaning}
    rows:
      - {count: half}
captions: [Abbreviations, Acronyms and abbreviations, List of abbreviations]
notes:
  - Terms that the contract defines have the meaning given there.
mentions:
  - "{table} explains the terms that this document uses."
  - Readers who are new to the project may wish to look at {table} first.
