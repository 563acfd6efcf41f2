module com.example.airy {
    requires org.filon.api;

    provides org.filon.api.OscillatoryKernel with
            com.example.airy.AiryKernel;
}
