# CSI that never overlaps the HARQ-ACK's first resource is still lost. The SR takes the payload into set 2, whose
# resource overlaps the reports; the second round ends on that resource, which holds only one of them.
name: Why is CSI report 1 dropped?
config:
  subcarrierSpacing: kHz30
  pucch-Config:
    resourceSetToAddModList:
      - {pucch-ResourceSetId: 0, resourceList: [0]}
      - {pucch-ResourceSetId: 1, resourceList: [1], maxPayloadSize: 4}
      - {pucch-ResourceSetId: 2, resourceList: [2]}
    resourceToAddModList:
      - {pucch-ResourceId: 0, format: {format0: {nrofSymbols: 2, startingSymbolIndex: 2}}}
      - {pucch-ResourceId: 1, format: {format2: {nrofPRBs: 1, nrofSymbols: 2, startingSymbolIndex: 2}}}
      - {pucch-ResourceId: 2, format: {format3: {nrofPRBs: 1, nrofSymbols: 7, startingSymbolIndex: 7}}}
      - {pucch-ResourceId: 3, format: {format1: {nrofSymbols: 5, startingSymbolIndex: 0}}}
      - {pucch-ResourceId: 4, format: {format2: {nrofPRBs: 2, nrofSymbols: 2, startingSymbolIndex: 9}}}
      - {pucch-ResourceId: 5, format: {format2: {nrofPRBs: 2, nrofSymbols: 2, startingSymbolIndex: 12}}}
    format2: {maxCodeRate: zeroDot35, simultaneousHARQ-ACK-CSI: true}
    format3: {maxCodeRate: zeroDot25, simultaneousHARQ-ACK-CSI: true}
    schedulingRequestResourceToAddModList:
      - {schedulingRequestResourceId: 1, resource: 3}
  csi-ReportConfigToAddModList:
    - reportConfigId: 0
      reportConfigType: {periodic: {pucch-CSI-ResourceList: [{uplinkBandwidthPartId: 0, pucch-Resource: 4}]}}
      reportQuantity: {ssb-Index-RSRP: null}
    - reportConfigId: 1
      reportConfigType: {periodic: {pucch-CSI-ResourceList: [{uplinkBandwidthPartId: 0, pucch-Resource: 5}]}}
      reportQuantity: {cri-RI-PMI-CQI: null}
slots:
  - slot: 19
    harqAck:
      - bits: 4
        pri: 0
        pdsch: [{slot: 17, start: 2, length: 12, pdcch: {slot: 17, start: 0, length: 2}}]
    sr: [{id: 1, positive: true}]
    csi: [{id: 0, part1Bits: 10}, {id: 1, part1Bits: 11}]
