package dev.ucimux.model;

/** How a PUSCH was granted. */
public enum Grant {
    DCI_0_0("dci0_0"),
    DCI_0_1("dci0_1"),
    DCI_0_2("dci0_2"),
    DCI_0_3("dci0_3"),
    CONFIGURED_TYPE_1("configuredType1"),
    CONFIGURED_TYPE_2("configuredType2"),
    SP_CSI("spCsi"),
    MSG3("msg3");

    private final String code;

    Grant(String code) {
        this.code = code;
    }

    /** The stable name in files. */
    public String code() {
        return code;
    }
}
