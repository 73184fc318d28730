# yaml-language-server: $schema=../tariff.schema.json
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
      minimum_one_month: true     # §2.6
      terms: {offered: [12, 24, 36, 60], price_locked: true, ref: §5.1.7 A}
      termination: {percent: 100, renews: true, ref: §2.12.2}   # A term renews itself (§2.13.2).
      # Add `distributed: [2026-03-01, 2027-03-01]` with your directories' dates, to bill a listing that ends early.
      # Reading: a directory closes on the day it is distributed, and a listing that ends with its line owes no more.
      directories: {ref: §8.2.2}
      late_charge: {percent: 1.5, ref: §2.9.3}
      outages:
        plan: &outage {steps: {24 h: 1 d}, round_up_to: 24 h, with_features: true, ref: §2.11.1}
        service: *outage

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

    # Business plans have no toll rate. The page of trunk and T-1 prices is headed §5.6, though it lies within §5.7.
    # Reading: a business line has hunting at no charge (§5.1.4), though the Value Package lists it too.
    plans:
      bus-measured:
        name: NetServe Business Line measured
        monthly: {term: {0: 23.30, 12: 22.05, 24: 20.80, 36: 20.10, 60: 19.80}}
        class: business
        install: 17.00
        local: measured
        features: [hunting]
        ref: §5.7
      bus-flat:
        name: NetServe Business Line flat
        monthly: {term: {0: 57.00, 12: 54.00, 24: 51.00, 36: 49.20, 60: 48.50}}
        class: business
        install: 17.00
        local: flat
        features: [hunting]
        ref: §5.7
      pbx-trunk:
        name: NetServe PBX Trunk flat
        monthly: {term: {0: 66.50, 12: 63.00, 24: 59.50, 36: 57.40, 60: 56.50}}
        class: business
        install: 17.00
        local: flat
        features: [hunting]       # §5.2.2
        ref: §5.6
      did-trunk:
        name: NetServe DID Trunk measured
        monthly: {term: {0: 23.30, 12: 22.05, 24: 20.80, 36: 20.10, 60: 19.80}}
        class: business
        install: 17.00
        local: measured
        features: [hunting]       # §5.3.2
        ref: §5.6
      t1-did:
        name: Netflex T-1 with DID measured
        monthly: {term: {0: 640.00, 12: 610.00, 24: 560.00, 36: 545.00, 60: 520.00}}
        class: business
        install: 500.00
        local: measured
        ref: §5.6
      pri-voice:
        name: Netflex PRI measured voice
        monthly: {term: {0: 700.00, 12: 675.00, 24: 650.00, 36: 625.00, 60: 575.00}}
        class: business
        install: 500.00
        local: measured
        ref: §5.7
      pri-data:
        name: Netflex PRI measured data
        monthly: {term: {0: 775.00, 12: 745.00, 24: 720.00, 36: 685.00, 60: 650.00}}
        class: business
        install: 500.00
        local: measured
        ref: §5.7
      # Reading: the stray $500.00 above the flat PRI row is its installation charge.
      pri-flat:
        name: Netflex PRI flat voice
        monthly: {term: {12: 750.00, 36: 695.00, 60: 650.00}}
        class: business
        install: 500.00
        local: flat
        ref: §5.7
      bri-measured:
        name: Netflex BRI measured
        monthly: 44.00
        class: business
        install: 17.00
        local: measured
        ref: §5.7
      bri-flat: {name: Netflex BRI flat, monthly: 55.00, class: business, local: flat, ref: §5.7}
      centrex:
        name: NetServe Centrex measured
        monthly: {term: {0: 24.65, 12: 23.36, 24: 22.08, 36: 21.30, 60: 20.95}}
        class: business
        install: 17.00
        local: measured
        centrex: true
        features: [call-forwarding, forward-busy, forward-no-answer, call-waiting, three-way, speed-dial-8]
        ref: §9.1.4

      # Reading: §12 offers no terms, and those of §5.1.7 are for businesses.
      # Caller ID, voice mail and the plans' other features have no price of their own, and so no id.
      res-basic:
        name: Basic Local Calling
        class: residence
        terms: none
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
        class: residence
        terms: none
        monthly: 34.95
        ref: §12.2
        features: [call-forwarding, call-waiting, three-way]
        local: flat
        toll:
          ref: §12.2.1
          increments: 60/60
          rates: [{to: domestic, per_minute: 0.06}]
      res-statewide:
        name: Unlimited Statewide Calling
        class: residence
        terms: none
        monthly: 49.95
        ref: §12.3
        features: [call-forwarding, call-waiting, three-way]
        local: flat
        toll:
          ref: §12.3.1
          increments: 60/60
          rates:
            - {to: [intralata, intrastate], flat: true}
            - {to: interstate, per_minute: 0.06}
      res-nationwide:
        name: Nationwide Long Distance
        class: residence
        terms: none
        monthly: 57.95
        ref: §12.4
        features: [call-forwarding, call-waiting, three-way]
        local: flat
        toll:
          rates: [{to: domestic, flat: true}]

    features:
      directory-exempt: {name: Unable to use a directory, ref: §7.1}
      unable-to-dial: {name: Unable to dial, ref: §7.4.2}
      emergency-agency: {name: Police or fire department, ref: §7.3.3}
      value-package:
        name: Business Line Value Package
        monthly: {term: {0: 4.45, 12: 4.35, 24: 4.25, 36: 4.15, 60: 3.75}}
        includes: [call-forwarding, hunting, forward-busy, forward-no-answer, three-way, call-waiting, speed-dial-8]
        ref: §5.7
      call-forwarding: {name: Call Forward, monthly: 2.00, ref: §5.7}
      hunting: {name: Hunting, monthly: 2.00, ref: §5.7}
      forward-busy: {name: Fixed Call Forwarding Busy, monthly: 2.00, ref: §5.7}
      forward-no-answer: {name: Fixed Call Forwarding No Answer, monthly: 2.00, ref: §5.7}
      three-way: {name: Three-Way Calling, monthly: 2.00, ref: §5.7}
      call-waiting: {name: Call Waiting, monthly: 2.00, ref: §5.7}
      speed-dial-8: {name: Speed Calling (8), monthly: 2.00, ref: §5.7}
      security-package: {name: Security Package, monthly: 7.00, ref: §5.7}
      # Reading: on a PBX trunk, the $6.50 beside Caller ID with Name is for the whole Security Package.
      trunk-security-package: {name: PBX Trunk Security Package, monthly: 6.50, ref: §5.6}
      pri-caller-id:
        name: PRI Caller ID with Name
        monthly: {term: {0: 95.00, 12: 90.00, 24: 85.00, 36: 80.00, 60: 80.00}}
        ref: §5.7
      wide-area-centrex: {name: Free calling within a Centrex group, monthly: 2.50, ref: §9.1.4}
      centrex-value-package:
        {name: Centrex Value Package, monthly: 13.15, includes: [centrex-value-feature], ref: §9.1.4}
      centrex-premium-bundle:
        {name: Centrex Premium Bundle, monthly: 9.35, includes: [centrex-premium-feature], ref: §9.1.4}
      centrex-value-feature: {name: One feature of the Centrex Value Package, monthly: 7.00, ref: §9.1.4}
      centrex-premium-feature: {name: One feature of the Centrex Premium Bundle, monthly: 3.00, ref: §9.1.4}
      tel-assistance: {name: Tel-Assistance, ref: §2.18}
      toll-restriction: {name: Tel-Assistance Toll Restriction, ref: §2.18.10}

    # The page of operator surcharges (§7.2.2) is missing, so assisted calls have no price here.
    # Reading: which of §7.1.3's four rates goes with which kind of directory call.
    charges:
      directory.local:
        {price: 0.50, ref: §7.1.3, <<: &exempt {free_from_payphone: true, free_with_feature: directory-exempt}}
      directory.instate: {price: 0.75, ref: §7.1.3, <<: *exempt}
      directory.national: {price: 0.95, ref: §7.1.3, <<: *exempt}
      directory.operator: {price: 2.00, ref: §7.1.3, <<: *exempt}
      # The directory exemption alone does not waive this (§7.4.2).
      directory.connect: {price: 0.55, ref: §7.4.3, free_with_feature: unable-to-dial}
      operator.verify: {price: 0.90, ref: §7.3.4, free_with_feature: emergency-agency}
      operator.interrupt: {price: 1.40, ref: §7.3.4, free_with_feature: emergency-agency}

    allowances:
      # Reading: per line, and for 411 only.
      allowance.directory: {name: 10 directory calls included, calls: 10, covers: [directory.local], ref: §7.1}
      allowance.usage:
        {name: Tel-Assistance usage, dollars: 2.00, covers: [local.*, toll], with_feature: tel-assistance, ref: §2.18.8}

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

    emergency_fee: {ref: §2.16.3}

    services:
      did-block: {name: DID group of 20, monthly: 18.70, ref: §5.6}
      # Reading: the stray $5.00 above the PRI DID row is its installation charge.
      pri-did-block: {name: PRI DID group of 20, monthly: 10.00, install: 5.00, ref: §5.7}
      remote-call-forwarding:
        name: Remote Call Forwarding
        monthly: {term: {0: 17.25, 12: 16.25, 24: 15.25, 36: 14.75, 60: 13.00}}
        install: 9.50
        ref: §6.1.3
      call-distribution: {name: Uniform Call Distribution, monthly: 10.00, install: 150.00, ref: §6.2.3}
      queue-slot: {name: Queue slot, monthly: 4.00, ref: §6.2.3}
      announcement-circuit: {name: Announcement circuit, monthly: 5.00, ref: §6.2.3}
      break-hunt:
        name: Break Hunt/Stop Hunt
        monthly: {term: {0: 44.25, 12: 41.75, 24: 39.25, 36: 38.25, 60: 37.25}}
        install: 10.50
        ref: §6.3.3
      ring-down:
        name: Ring Down Circuit both ways
        monthly: {term: {0: 104.50, 12: 99.00, 24: 93.50, 36: 90.20, 60: 88.00}}
        install: 34.00
        ref: §6.4.3
      ring-down-originating:
        name: Ring Down Circuit originating only
        monthly: {term: {0: 52.25, 12: 49.50, 24: 46.75, 36: 45.10, 60: 44.00}}
        install: 17.00
        ref: §6.4.3
      additional-listing: {name: Additional listing, monthly: 0.83, in_directory: true, ref: §8.2.6}
      non-published: {name: Non-published service, monthly: 2.22, ref: §8.2.6}
      non-listed: {name: Non-directory listed service, monthly: 1.39, ref: §8.2.6}
      foreign-listing: {name: Foreign listing, monthly: 1.50, ref: §8.2.6}
      dedicated-access: {name: Dedicated access, monthly: icb, install: icb, terms: 1+, ref: §4.3.2.2}
      leased-facilities: {name: Facilities leased from another carrier, monthly: icb, terms: 1+, ref: §4.3.1.1}
      private-line: {name: Private line, monthly: icb, install: icb, terms: 1+, ref: §10.2}
      pass-through: {name: Another carrier's monthly charges, monthly: icb, terms: 1+, ref: §10.3}

    one_time:
      service-order: {name: Service order, price: 17.00, ref: §3.4.2}
      line-installation: {name: Network access line installation, price: 17.00, ref: §3.4.2}
      grade-change: {name: Change of grade or class of service, price: 17.00, ref: §3.4.2}
      number-change: {name: Change of telephone number, price: 17.00, ref: §3.4.2}
      restoral: {name: Restoral of service, price: 17.00, ref: §3.4.3}
      labor-first-hour: {name: Labor in working hours for the first hour, price: 75.00, ref: §3.4.4}
      labor-quarter-hour:
        name: Labor in working hours after the first hour
        price: 18.75
        unit: quarter-hour
        ref: §3.4.4
      overtime-first-hour: {name: Labor on overtime for the first hour, price: 112.50, ref: §3.4.4}
      overtime-quarter-hour:
        name: Labor on overtime after the first hour
        price: 28.00
        unit: quarter-hour
        ref: §3.4.4
      holiday-first-hour: {name: Labor on a holiday for the first hour, price: 150.00, ref: §3.4.4}
      holiday-quarter-hour:
        name: Labor on a holiday after the first hour
        price: 37.50
        unit: quarter-hour
        ref: §3.4.4
      # Reading: a returned check's "up to $15.00" is charged in full.
      returned-check: {name: Returned check, price: 15.00, ref: §2.9.4}
      non-routine-work: {name: Non-routine installation or maintenance, price: icb, ref: §2.4.4}
      equipment-damage: {name: Damaged or lost equipment, price: icb, ref: §2.7.1.2}
      special-construction: {name: Special construction, price: icb, ref: §3.2.2}
      pass-through: {name: Another carrier's one-time charges, price: icb, ref: §10.3}
      # The scan has lost these two prices, so charges.csv must give the amount.
      access-order: {name: Access order change or cancellation or expedite, price: icb, ref: §4.3.2.1}
      presubscription: {name: Presubscription change, price: icb, ref: §14.6}
      termination-costs: {name: Costs of cancellation or early termination, price: icb, ref: §2.12}
