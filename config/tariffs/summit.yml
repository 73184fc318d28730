# yaml-language-server: $schema=../tariff.schema.json
# Summit is fictitious. It shows the kinds of price that VoIP, trunk and wholesale carriers list.
schema: 1
id: summit
name: Summit (fictitious)
versions:
  - effective: 2026-01-01
    billing: {proration: thirty-days, interstate_percent: 64.9, ref: Terms}
    local_area: none

    plans:
      home-500:
        name: Home 500
        class: residence
        monthly: 20.00
        ref: Home 500
        toll:
          ref: Home 500
          rates:
            - {to: domestic, per_minute: 0.03, increments: 60/60, free_under_seconds: 3}
            - &international {to: international, deck: decks/summit-international.csv, increments: 60/60, ref: International}
        allowances:
          allowance.minutes: {name: 500 minutes included, minutes: 500, priced: call-order, covers: [toll], to: domestic, ref: Home 500}

      business:
        name: Business
        class: business
        monthly: 15.00
        ref: Business
        toll:
          ref: Business
          rates:
            - {to: domestic, per_minute: 0.05, increments: 60/60}
            - *international
        discounts:
          discount.volume:
            name: Volume discount
            scope: account
            covers: [toll]
            to: domestic
            by: dollars
            steps: [{from: 100, percent: 10}, {from: 500, percent: 15}]
            ref: Business

      trunk:
        name: Trunk number
        class: business
        monthly: 1.00
        ref: Trunk
        toll:
          ref: Trunk
          increments: 6/6
          rates:
            - {to: interstate, per_minute: 0.012}
            - {to: [intralata, intrastate], per_minute: 0.018}
            - *international
        inbound: {per_minute: 0.004, increments: 6/6, ref: Trunk}

      toll-free:
        name: Toll-free number
        monthly: 2.00
        ref: Toll-free
        toll:
          rates: [*international]
        toll_free:
          ref: Toll-free
          increments: 18/6
          rates:
            - {from_states: [AK, HI], per_minute: 0.10}
            - {from_countries: [CA], per_minute: 0.06}
            - {per_minute: 0.02}

      wholesale:
        name: Wholesale
        class: business
        monthly: 0
        ref: Wholesale
        toll:
          ref: Wholesale
          rates:
            - {to: domestic, per_minute: 0.010, increments: 6/6}
            - *international
        tiers:
          discount.tiers:
            name: Lower prices for volume
            scope: account
            covers: [toll]
            to: domestic
            by: minutes
            steps: [{over: 10000, up_to: 50000, per_minute: 0.008}, {over: 50000, per_minute: 0.006}]
            ref: Wholesale
        surcharges:
          surcharge.short-calls:
            name: Short calls
            scope: account
            covers: [toll]
            to: domestic
            seconds: {up_to: 6}
            beyond_percent: 20
            of: {to: domestic}
            per_call: 0.01
            ref: Wholesale
        minimums:
          charge.shortfall: {name: Monthly minimum, scope: account, covers: [toll], to: domestic, dollars: 100, ref: Wholesale}

    services:
      block-1000:
        name: Block of 1,000 minutes
        monthly: 9.00
        ref: Block 1000
        allowances:
          allowance.minutes:
            name: Minutes of the block
            minutes: 1000
            priced: call-order
            plans: [trunk]
            covers: [toll]
            to: domestic
            ref: Block 1000
