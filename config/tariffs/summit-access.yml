# yaml-language-server: $schema=../tariff.schema.json
# Summit is fictitious. It shows access as it is now sold: by class of traffic, with local minutes and shared facilities.
schema: 1
id: summit-access
name: Summit Access (fictitious)
versions:
  - effective: 2026-01-01
    billing: {proration: thirty-days, ref: Terms}

    access:
      piu:
        ref: Factors
        default: 50
        facility_default: 50
        special:
          piu-8yy: {toll_free: true}
      plu: {default: 0, ref: Factors}
      pvu: {ref: Factors}
      elements:
        switched:
          name: Switched access
          per: minute
          ref: Switched access
          rates:
            - {name: toll-free, direction: originating, to: toll-free, interstate: 0.001, intrastate: 0.001}
            - {direction: originating, interstate: 0.005, intrastate: 0.02}
            - {direction: terminating, interstate: 0.002, intrastate: 0.01, local: 0.0007}
        query:
          name: Toll-free database query
          per: query
          ref: Queries
          rates:
            - {interstate: 0.0002, intrastate: 0.0002}

    services:
      ds1-port: {name: DS1 port, monthly: {interstate: 100.00, intrastate: 250.00}, ref: Ports}
