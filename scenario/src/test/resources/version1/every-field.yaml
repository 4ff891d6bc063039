# Version 1 files must always open and keep their meaning. Add files beside this one; do not edit it.
version: 1
name: every field
config:
  subcarrierSpacing: kHz15
  servCellIndex: 4
  firstActiveUplinkBWP-Id: 1
  pucch-Config:
    setup:
      resourceSetToAddModList:
        - {pucch-ResourceSetId: 0, resourceList: [0, 1]}
        - {pucch-ResourceSetId: 1, resourceList: [2], maxPayloadSize: 20}
        - {pucch-ResourceSetId: 2, resourceList: [3, 4], maxPayloadMinus1: 80}
      resourceToAddModList:
        - {pucch-ResourceId: 0, startingPRB: 0, format: {format0: {initialCyclicShift: 0, nrofSymbols: 2, startingSymbolIndex: 12}}}
        - {pucch-ResourceId: 1, intraSlotFrequencyHopping: enabled, format: {format1: {nrofSymbols: 10, startingSymbolIndex: 4}}}
        - {pucch-ResourceId: 2, format: {format2: {nrofPRBs: 7, nrofSymbols: 1, startingSymbolIndex: 13}}}
        - {pucch-ResourceId: 3, format: {format3: {nrofPRBs: 5, nrofSymbols: 14, startingSymbolIndex: 0}}}
        - {pucch-ResourceId: 4, format: {format4: {nrofSymbols: 9, occ-Length: n4, occ-Index: n1, startingSymbolIndex: 3}}}
      resourceToAddModListExt-v1610: [{}, {}, {format-v1610: {occ-v1610: {occ-Length-v1610: n2}}}, {}, {}]
      format2: {setup: {maxCodeRate: zeroDot08}}
      format3: {maxCodeRate: zeroDot80, additionalDMRS: true}
      format4: {maxCodeRate: zeroDot45, pi2BPSK: enabled, simultaneousHARQ-ACK-CSI: "true"}
      schedulingRequestResourceToAddModList:
        - {schedulingRequestResourceId: 3, schedulingRequestID: 0, periodicityAndOffset: {sl10: 1}, resource: 1}
      multi-CSI-PUCCH-ResourceList: [4, 3]
      sps-PUCCH-AN-List:
        - {sps-PUCCH-AN-ResourceID: 0}
        - {sps-PUCCH-AN-ResourceID-r16: 2, maxPayloadSize-r16: 12}
  csi-ReportConfigToAddModList:
    - {reportConfigId: 9, reportConfigType: {aperiodic: {reportSlotOffsetList: [4]}}}
    - reportConfigId: 5
      reportConfigType:
        semiPersistentOnPUCCH:
          pucch-CSI-ResourceList:
            - {uplinkBandwidthPartId: 0, pucch-Resource: 2}
            - {uplinkBandwidthPartId: 1, pucch-Resource: 3}
      reportQuantity: {none: null}
      reportQuantity-r16: {cri-SINR-r16: null}
    - reportConfigId: 6
      carrier: 2
      reportConfigType: {periodic: {pucch-CSI-ResourceList: [{uplinkBandwidthPartId: 1, pucch-Resource: 4}]}}
      reportQuantity: {cri-RI-i1-CQI: {}}
  sps-Config: {n1PUCCH-AN: 1}
  pdsch-Config:
    dmrs-DownlinkForPDSCH-MappingTypeA: {dmrs-AdditionalPosition: pos0}
    dmrs-DownlinkForPDSCH-MappingTypeB: release
  pdsch-ServingCellConfig: {processingType2Enabled: true}
  pusch-ServingCellConfig: {processingType2Enabled: true}
  pusch-Config:
    uci-OnPUSCH:
      betaOffsets: {dynamic: [{betaOffsetACK-Index1: 20}, {}, {}, {betaOffsetCSI-Part2-Index2: 18}]}
      scaling: f0p65
    uci-OnPUSCH-ListDCI-0-2-r16:
      - betaOffsetsDCI-0-2-r16: {dynamicDCI-0-2-r16: {oneBit-r16: [{}, {betaOffsetACK-Index2: 3}]}}
        scalingDCI-0-2-r16: f0p5
  configuredGrantConfig:
    uci-OnPUSCH:
      dynamic:
        - betaOffsetACK-Index1: 1
          betaOffsetACK-Index2: 2
          betaOffsetACK-Index3: 3
          betaOffsetCSI-Part1-Index1: 4
          betaOffsetCSI-Part1-Index2: 5
          betaOffsetCSI-Part2-Index1: 6
          betaOffsetCSI-Part2-Index2: 7
        - {}
    cg-UCI-Multiplexing-r16: enabled
    betaOffsetCG-UCI-r16: 8
    uto-UCI-Config-r18: {nrofBitsInUTO-UCI-r18: 4, betaOffsetUTO-UCI-r18: 9}
slots:
  - slot: 20
    timingAdvanceTc: 512
    harqAck:
      - bits: 3
        pri: 1
        firstCce: 4
        coresetCces: 16
        priority: 0
        pdsch:
          - slot: 33
            start: 5
            length: 7
            mu: 1
            mappingType: B
            capability: 1
            additionalDmrs: true
            dmrsOnSymbol12: true
            pdcch: {slot: 16, start: 1, length: 2, mu: 0}
        releases: [{slot: 15, start: 0, length: 3}]
    sr: [{id: 3, positive: true}]
    csi: [{id: 5, part1Bits: 8, part2Bits: 30}, {id: 6, part1Bits: 9, part2Bits: [1, 2, 3]}]
    pusch:
      - cell: 1
        mu: 1
        slot: 41
        start: 2
        length: 10
        prbs: 30
        dmrsSymbols: [2, 9]
        qm: 8
        codeRate: 682.5
        layers: 2
        tbs: 30216
        grant: dci0_2
        betaIndicator: 1
        pdcch: {slot: 17, start: 0, length: 1}
        capability: 1
        dmrsOnlyFirstSymbol: true
        csi: [{part1Bits: 12, part2Bits: [7]}]
        csiDelay: z2
  - slot: 21
    harqAck: [{bits: 1, sps: true}]
    pusch:
      - &granted {start: 0, length: 7, prbs: 4, dmrsSymbols: [0], qm: 2, codeRate: 120, tbs: 104, grant: configuredType1}
      - {<<: *granted, cell: 1, cgUciBits: 10}
      - {<<: *granted, cell: 2, grant: configuredType2, utoUciBits: 4}
