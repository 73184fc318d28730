# FiberNet, LLC: general exchange and access services in West Virginia.
# "Reading" marks a choice made where the tariff is silent or its scan is garbled.
schema: 1
id: fibernet
name: FiberNet

versions:
  - effective: 2004-09-22

    billing:
      ref: §2.9.2
      proration: thirty-days
      minimum_one_month: true

    local_area:
      ref: §5.7
      exchanges:
        WV/Charleston Zone 1:
          1: [WV/Charleston Zone 1]
          2: [WV/Charleston Zone 3, WV/Charleston Zone 4]
          3: [WV/Brushton, WV/Charleston Zone 2, WV/Charleston Zone 5, WV/Charleston Zone 6, WV/Charleston Zone 7,
              WV/East Bank]
          4: [WV/Clendenin, WV/Dutch Ridge, WV/Griffithsville, WV/Hurricane, WV/Montgomery, WV/Scott Depot, WV/Seth,
              WV/Winfield]
        WV/Huntington Zone 1:
          1: [WV/Huntington Zone 1]
          2: [OH/Chesapeake, WV/Huntington Zone 2, WV/Huntington Zone 4]
          3: [WV/Prichard, WV/Union Ridge, WV/Wayne]
          4: [WV/Branchland, WV/East Lynn, WV/Hamlin, WV/Milton]
        WV/Beckley:
          1: [WV/Beckley]
          2: [WV/Glen Daniel, WV/Mount Hope, WV/Sophia]
          3: [WV/Flat Top, WV/Helen, WV/Oak Hill]
          4: [WV/Fayetteville, WV/Hinton, WV/Meadow Bridge, WV/Mullens]
          5: [WV/Oceana, WV/Pineville, WV/Rainelle, WV/Whitesville]
        WV/Parkersburg Zone 1:
          1: [WV/Parkersburg Zone 1]
          2: [OH/Belpre, WV/Mineral Wells, WV/Parkersburg Zone 2, WV/Parkersburg Zone 3, WV/Valley Mills]
          3: [WV/Rockport, WV/Williamstown]
          4: [WV/Belmont, WV/Cairo, WV/Elizabeth, WV/St. Marys]
      # Reading: an exchange with no table takes the rate table's mileage bands, within its LATA.
      other_exchanges:
        own_exchange: 1
        mileage_bands: {2: 10, 3: 16, 4: 22, 5: 30}

    local_rates:
      measured:
        ref: §5.7
        increments: 6/6
        month_rounds_up: true     # Reading: the month's sum is per line and band.
        bands:
          1: {per_minute: 0.020}
          2: {per_minute: 0.030}
          3: {per_minute: 0.030}
          4: {per_minute: 0.030}
          5: {per_minute: 0.030}

    # Business plans have no toll rate.
    plans:
      bus-measured: {name: NetServe Business Line measured, monthly: 23.30, ref: §5.7, local: measured}
      bus-flat: {name: NetServe Business Line flat, monthly: 57.00, ref: §5.7, local: flat}

      res-basic:
        name: Basic Local Calling
        monthly: 23.95
        ref: §12.1
        local: measured           # Reading: beyond the home exchange, the business rates and timing apply.
        flat_bands: [1]
        toll:
          ref: §12.1.1
          increments: 60/60       # Reading: residential toll is in whole minutes.
          rates: [{to: domestic, per_minute: 0.06}]
      res-local:
        name: Local Calling
        monthly: 34.95
        ref: §12.2
        local: flat
        toll:
          ref: §12.2.1
          increments: 60/60
          rates: [{to: domestic, per_minute: 0.06}]
      res-statewide:
        name: Unlimited Statewide Calling
        monthly: 49.95
        ref: §12.3
        local: flat
        toll:
          ref: §12.3.1
          increments: 60/60
          rates:
            - {to: [intralata, intrastate], flat: true}
            - {to: interstate, per_minute: 0.06}
      res-nationwide:
        name: Nationwide Long Distance
        monthly: 57.95
        ref: §12.4
        local: flat
        toll:
          rates: [{to: domestic, flat: true}]

    features:
      directory-exempt: {name: Unable to use a directory, ref: §7.1}

    # The page of operator surcharges (§7.2.2) is missing, so assisted calls have no price here.
    # Reading: which of §7.1.3's four rates goes with which kind of directory call.
    charges:
      directory.local: {price: 0.50, ref: §7.1.3, <<: &exempt {free_from_payphone: true, free_with_feature: directory-exempt}}
      directory.instate: {price: 0.75, ref: §7.1.3, <<: *exempt}
      directory.national: {price: 0.95, ref: §7.1.3, <<: *exempt}
      directory.operator: {price: 2.00, ref: §7.1.3, <<: *exempt}
      directory.connect: {price: 0.55, ref: §7.4.3}     # The exemption alone does not waive this (§7.4.2).
      operator.verify: {price: 0.90, ref: §7.3.4}
      operator.interrupt: {price: 1.40, ref: §7.3.4}

    allowances:
      # Reading: per line, and for 411 only.
      allowance.directory: {name: 10 directory calls included, calls: 10, covers: [directory.local], ref: §7.1}

    # Reading: minutes are split by PIU in the usual way, with no PVU.
    access:
      piu:
        default: 50
        special:
          piu-8yy: {toll_free: true}
          piu-500: {area_codes: [500]}
          piu-700: {area_codes: [700]}
          piu-950: {exchange_codes: [950]}
          piu-card: {services: [card]}
          piu-operator: {services: [operator, collect, third-party, person]}
      elements:
        switched:
          name: Switched access
          per: minute
          intrastate: {originating: 0.030, terminating: 0.030, ref: §4.3.2.3}
          interstate: {unfiled: true, ref: §4.3.2.3}
