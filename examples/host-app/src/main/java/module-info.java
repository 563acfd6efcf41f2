module com.example.host {
    requires org.filon.engine;
}
