package tollbook.app.console;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import org.apache.catalina.valves.ErrorReportValve;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.error.ErrorPage;
import org.springframework.boot.web.server.Cookie;
import org.springframework.boot.web.server.servlet.Session;
import org.springframework.boot.web.servlet.ServletRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import tollbook.common.TempFolder;

/** Sets up Tomcat, the session cookie, the Thymeleaf templates and the static files. */
@EnableWebMvc
final class WebConfiguration implements WebMvcConfigurer {
    private static final Duration SESSION_IDLE_TIMEOUT = Duration.ofMinutes(30);
    private static final int MAX_THREADS = 32;

    @Bean
    TomcatServletWebServerFactory webServer(ConsoleSettings settings, TempFolder temp) {
        TomcatServletWebServerFactory factory = new TomcatServletWebServerFactory(settings.port());
        factory.setAddress(settings.address());
        factory.setBaseDirectory(temp.path().toFile());
        factory.setDocumentRoot(temp.path().toFile());
        factory.addErrorPages(new ErrorPage("/error"));
        factory.addConnectorCustomizers(connector -> connector.setProperty("maxThreads", "" + MAX_THREADS));
        factory.addContextCustomizers(context -> {
            // Behind a proxy, an absolute redirect would name the wrong scheme and host.
            context.setUseRelativeRedirects(true);
            context.setRequestCharacterEncoding(StandardCharsets.UTF_8.name());
            ErrorReportValve noDetails = new ErrorReportValve();
            noDetails.setShowReport(false);
            noDetails.setShowServerInfo(false);
            context.getParent().getPipeline().addValve(noDetails);
        });
        Session session = factory.getSettings().getSession();
        session.setTimeout(SESSION_IDLE_TIMEOUT);
        session.setTrackingModes(Set.of(Session.SessionTrackingMode.COOKIE));
        session.getCookie().setName("TOLLBOOK_SESSION");
        session.getCookie().setHttpOnly(true);
        session.getCookie().setSameSite(Cookie.SameSite.STRICT);
        session.getCookie().setSecure(settings.isBehindTls());
        return factory;
    }

    @Bean
    DispatcherServlet dispatcherServlet() {
        return new DispatcherServlet();
    }

    @Bean
    ServletRegistrationBean<DispatcherServlet> dispatcherRegistration(DispatcherServlet servlet) {
        ServletRegistrationBean<DispatcherServlet> registration = new ServletRegistrationBean<>(servlet, "/");
        registration.setLoadOnStartup(1);
        return registration;
    }

    @Bean
    ThymeleafViewResolver templates() {
        ClassLoaderTemplateResolver files = new ClassLoaderTemplateResolver();
        files.setPrefix("console/templates/");
        files.setSuffix(".html");
        files.setCharacterEncoding(StandardCharsets.UTF_8.name());
        SpringTemplateEngine engine = new SpringTemplateEngine();
        engine.setTemplateResolver(files);
        ThymeleafViewResolver views = new ThymeleafViewResolver();
        views.setTemplateEngine(engine);
        views.setCharacterEncoding(StandardCharsets.UTF_8.name());
        views.setProducePartialOutputWhileProcessing(false);
        return views;
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/assets/*").addResourceLocations("classpath:/console/assets/");
        registry.addResourceHandler("/htmx/*")
                .addResourceLocations("classpath:/META-INF/resources/webjars/htmx.org/2.0.8/dist/");
    }
}
