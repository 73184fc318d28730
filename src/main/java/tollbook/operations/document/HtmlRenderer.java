package tollbook.operations.document;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import tollbook.common.Labels;
import tollbook.common.StorageException;

/**
 * Writes an invoice as HTML from a Thymeleaf template. The template is given maps, which it reads without reflection,
 * and an iterator of rows, so that a long call list is never held in memory.
 */
final class HtmlRenderer implements DocumentRenderer {
    private final TemplateEngine engine = new TemplateEngine();

    HtmlRenderer() {
        ClassLoaderTemplateResolver resolver = new ClassLoaderTemplateResolver(HtmlRenderer.class.getClassLoader());
        resolver.setCharacterEncoding(StandardCharsets.UTF_8.name());
        engine.setTemplateResolver(resolver);
    }

    @Override
    public void render(InvoiceDocument document, OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            engine.process("document/invoice.html", contextOf(document), writer);
        } catch (TemplateEngineException e) {
            // Thymeleaf wraps storage failures such as a full disk. Unwrap them, so that they are reported as usual.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof StorageException storageFailure) {
                    throw storageFailure;
                }
                if (cause instanceof IOException failure) {
                    throw failure;
                }
            }
            throw e;
        }
        writer.flush();
    }

    private static Context contextOf(InvoiceDocument document) {
        Context context = new Context(Locale.US);
        context.setVariable("title", document.title());
        context.setVariable("draft", document.draft());
        context.setVariable("reference", InvoiceText.printable(document.footer()));
        context.setVariable("issuer", InvoiceText.printable(document.parties().issuer()));
        context.setVariable("issuerDetails", printable(document.parties().issuerDetails()));
        context.setVariable("recipient", printable(document.parties().recipient()));
        context.setVariable("remitTo", printable(document.parties().remitTo()));
        context.setVariable(
                "facts",
                document.details().stream().map(HtmlRenderer::labeledValue).toList());
        context.setVariable("total", labeledValue(document.total()));
        context.setVariable("terms", document.paymentTerms());
        context.setVariable("instruction", document.stub().instruction());
        context.setVariable(
                "stubFacts",
                document.stub().details().stream()
                        .map(HtmlRenderer::labeledValue)
                        .toList());
        context.setVariable("payable", document.stub().payable());
        List<Map<String, Object>> tables = new ArrayList<>();
        tables.add(table(document.summary(), document.notes()));
        document.sections().forEach(section -> tables.add(table(section, List.of())));
        context.setVariable("tables", tables);
        return context;
    }

    private static Map<String, String> labeledValue(InvoiceDocument.LabeledValue detail) {
        return Map.of("label", detail.label(), "text", InvoiceText.printable(detail.value()));
    }

    private static Map<String, Object> table(DocumentTable table, List<String> notes) {
        List<Map<String, Object>> columns = new ArrayList<>();
        StringBuilder classes = new StringBuilder();
        for (DocumentTable.Column column : table.columns()) {
            columns.add(Map.of("heading", column.heading(), "style", "width:" + column.widthPercent() + "%"));
            // Classes on the table, such as "n3", mark its numeric columns, so that the cells need no class.
            classes.append(column.numeric() ? " n" + columns.size() : "");
        }
        return Map.of(
                "title", table.title(),
                "note", table.note().isEmpty() ? List.of() : List.of(table.note()),
                "classes", classes.toString().strip(),
                "columns", columns,
                "span", columns.size(),
                "notes", printable(notes),
                "rows",
                        StreamSupport.stream(table.rows().spliterator(), false)
                                .map(HtmlRenderer::row)
                                .iterator());
    }

    private static Map<String, Object> row(DocumentTable.Row row) {
        boolean group = row.kind() == DocumentTable.Kind.GROUP;
        List<String> cells = printable(row.cells());
        return Map.of(
                "kind",
                Labels.of(row.kind()),
                "headings",
                group ? cells : List.of(),
                "cells",
                group ? List.of() : cells);
    }

    private static List<String> printable(List<String> texts) {
        return texts.stream().map(InvoiceText::printable).toList();
    }
}
