# ./ucimux decide examples/harq-sr-csi.yaml --explain
version: 1
name: HARQ-ACK, SR and CSI meet on PUCCH
config:
  subcarrierSpacing: kHz30
  pucch-Config:
    resourceSetToAddModList:
      - {pucch-ResourceSetId: 0, resourceList: [0]}
      - {pucch-ResourceSetId: 1, resourceList: [2]}
    resourceToAddModList:
      - {pucch-ResourceId: 0, format: &wholeSlot {format1: {startingSymbolIndex: 0, nrofSymbols: 14}}}
      - {pucch-ResourceId: 1, format: *wholeSlot}
      - {pucch-ResourceId: 2, format: {format2: {startingSymbolIndex: 12, nrofSymbols: 2, nrofPRBs: 4}}}
      - {pucch-ResourceId: 3, format: {format2: {startingSymbolIndex: 10, nrofSymbols: 2, nrofPRBs: 2}}}
    format2: {maxCodeRate: zeroDot25, simultaneousHARQ-ACK-CSI: true}
    schedulingRequestResourceToAddModList:
      - {schedulingRequestResourceId: 1, resource: 1}
  csi-ReportConfigToAddModList:
    - reportConfigId: 0
      reportConfigType: {periodic: {pucch-CSI-ResourceList: [{pucch-Resource: 3}]}}
      reportQuantity: cri-RI-PMI-CQI
slots:
  # A positive SR moves two HARQ-ACK bits to the SR's resource.
  - slot: 9
    harqAck: [{bits: 2, pri: 0}]
    sr: [{id: 1, positive: true}]

  # With CSI the payload needs set 1, and three of its resource's four PRBs.
  - slot: 19
    harqAck:
      - bits: 2
        pri: 0
        pdsch: [{slot: 15, start: 2, length: 12, pdcch: {slot: 15, start: 0, length: 2}}]
    sr: [{id: 1, positive: true}]
    csi: [{id: 0, part1Bits: 11}]

  # The PDSCH ends too late for the UE to multiplex.
  - slot: 29
    harqAck:
      - bits: 1
        pri: 0
        pdsch: [{slot: 28, start: 2, length: 12, pdcch: {slot: 28, start: 0, length: 2}}]
    csi: [{id: 0, part1Bits: 11}]
