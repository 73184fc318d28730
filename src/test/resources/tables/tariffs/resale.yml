id: resale
name: Resale
versions:
  - effective: 2020-01-01
    local_area:
      other_exchanges: {own_exchange: local}
    plans:
      line: {name: Line, class: business, monthly: 10.00, ref: §1}
    toll_plans:
      deck:
        name: Deck
        ref: §2
        rates: [{to: [domestic, international], deck: deck.csv, increments: 60/60}]
