package org.stylotrim.corpus.format.mail;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.james.mime4j.codec.DecodeMonitor;
import org.apache.james.mime4j.codec.DecoderUtil;
import org.apache.james.mime4j.dom.Entity;
import org.apache.james.mime4j.dom.Message;
import org.apache.james.mime4j.dom.Multipart;
import org.apache.james.mime4j.dom.SingleBody;
import org.apache.james.mime4j.dom.address.Mailbox;
import org.apache.james.mime4j.dom.address.MailboxList;
import org.apache.james.mime4j.dom.field.ContentTypeField;
import org.apache.james.mime4j.message.DefaultMessageBuilder;
import org.apache.james.mime4j.stream.Field;
import org.apache.james.mime4j.stream.MimeConfig;
import org.stylotrim.corpus.decode.Decoding;
import org.stylotrim.corpus.format.html.HtmlText;
import org.stylotrim.corpus.input.InputOptions;
import org.stylotrim.corpus.support.InputException;
import org.stylotrim.corpus.text.ElementChoice;
import org.stylotrim.corpus.text.Extracted;
import org.stylotrim.corpus.text.FileContent;
import org.stylotrim.corpus.text.Format;
import org.stylotrim.corpus.text.Notes;
import org.stylotrim.corpus.text.Stated;
import org.stylotrim.corpus.warning.Omission;
import org.stylotrim.corpus.warning.TextWarning;

/** One message (RFC 5322 and MIME) or an mbox of many (RFC 4155). Each is a text by its sender. */
public final class MailFormat implements Format {
  private static final String FIELD = "[!-9;-~]{1,70}+:";

  /** The line before each message of an mbox. A sentence that begins so has no header after it. */
  private static final Pattern SEPARATOR =
      Pattern.compile(
          "(?<![^\\n])From (?:\\S[^\\r\\n]{0,200}?\\d\\d:\\d\\d[^\\r\\n]{0,80}+|\\S++ *+)\\r?\\n(?="
              + FIELD
              + ")");

  private static final Pattern STARTS_WITH_FIELD = Pattern.compile(FIELD);

  /** A story in letters may begin with From and To, but has no address and none of these fields. */
  private static final Pattern PROOF =
      Pattern.compile(
          "(?im)^(?:(?:message-id|mime-version|received|return-path|delivered-to|content-transfer-encoding|newsgroups):|from:.*\\w@\\w|sent:.*\\d:\\d\\d)");

  /** Apple Mail puts a message between its length and a list of properties. */
  private static final Pattern EMLX_FRAME =
      Pattern.compile("\\A\\d++\\s++|(?s)<\\?xml[^>]*+>\\s*+(?:<!DOCTYPE plist|<plist).*");

  /** The archives of lists write "ames at example.org (Jo Ames)". */
  private static final Pattern ARCHIVED_SENDER =
      Pattern.compile("([^\\s@]++)(?: at |@)(\\S++) \\((.+)\\)");

  private static final Pattern BLANK_LINE = Pattern.compile("\\n\\r?\\n");
  private static final Pattern ESCAPED_FROM = Pattern.compile("(?m)^>(>*+From )");
  private static final int DEEPEST = 50;

  @Override
  public String name() {
    return "e-mail";
  }

  @Override
  public boolean recognises(FileContent file) {
    String start = start(file);
    if (SEPARATOR.matcher(start).lookingAt()) {
      return true;
    }
    return STARTS_WITH_FIELD.matcher(start).lookingAt()
        && (file.extension().matches("eml|mbox|mbx")
            || PROOF.matcher(BLANK_LINE.split(start, 2)[0]).find());
  }

  @Override
  public List<Extracted> read(FileContent file, Notes notes) {

    // Each part has its own encoding, so the file stays bytes, unless an editor saved it as UTF-16.
    byte[] bytes = file.start().indexOf(0) >= 0 ? file.text().getBytes(UTF_8) : file.bytes();
    String all = unframed(new String(bytes, ISO_8859_1), file);
    boolean mbox = SEPARATOR.matcher(all).lookingAt();
    Map<String, String> nameOfAddress = new HashMap<>();
    List<Extracted> texts = new ArrayList<>();
    List<String> senders = new ArrayList<>();
    for (String raw : mbox ? SEPARATOR.split(all) : new String[] {all}) {
      if (!raw.isEmpty()) {
        Message message = parse(mbox ? ESCAPED_FROM.matcher(raw).replaceAll("$1") : raw);
        Notes own = new Notes();
        own.leftOut(Omission.METADATA, BLANK_LINE.split(raw, 2)[0]);
        texts.add(Extracted.plain(text(message, file.options(), own, 0)).noting(own));
        senders.add(sender(message, nameOfAddress));
      }
    }
    return IntStream.range(0, texts.size())
        .mapToObj(
            i -> {
              String label = nameOfAddress.getOrDefault(senders.get(i), senders.get(i));
              return texts.get(i).stating(new Stated(null, label.isEmpty() ? null : label, null));
            })
        .toList();
  }

  private static String start(FileContent file) {
    return unframed(file.start().replace("\0", ""), file);
  }

  private static String unframed(String bytes, FileContent file) {
    // Old Macs end lines with CR alone, which MIME does not know.
    String mail = withoutMark(bytes.indexOf('\n') < 0 ? bytes.replace('\r', '\n') : bytes);
    return file.extension().equals("emlx") ? EMLX_FRAME.matcher(mail).replaceAll("") : mail;
  }

  private static String withoutMark(String bytes) {
    return bytes.replaceFirst("^(?:\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)?\\s*+", "");
  }

  private static Message parse(String raw) {
    DefaultMessageBuilder builder = new DefaultMessageBuilder();
    builder.setMimeEntityConfig(
        MimeConfig.copy(MimeConfig.PERMISSIVE).setMaxContentLen(-1).build());
    try {
      return builder.parseMessage(new ByteArrayInputStream(raw.getBytes(ISO_8859_1)));
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      throw damaged(e);
    }
  }

  /** The sender's address. The first name that comes with it stands for it throughout the file. */
  private static String sender(Message message, Map<String, String> nameOfAddress) {
    Field field = message.getHeader().getField("From");
    Matcher archived = ARCHIVED_SENDER.matcher(field == null ? "" : field.getBody());
    if (archived.matches()) {
      String address = (archived.group(1) + "@" + archived.group(2)).toLowerCase(Locale.ROOT);
      nameOfAddress.putIfAbsent(
          address, DecoderUtil.decodeEncodedWords(archived.group(3), DecodeMonitor.SILENT));
      return address;
    }
    MailboxList from = message.getFrom();
    if (from == null || from.isEmpty()) {
      return "";
    }
    Mailbox sender = from.get(0);
    String address = sender.getAddress().toLowerCase(Locale.ROOT);
    if (sender.getName() != null && !sender.getName().isBlank()) {
      nameOfAddress.putIfAbsent(address, sender.getName().strip());
    }
    return address;
  }

  private static String text(Entity entity, InputOptions options, Notes notes, int depth) {
    String type = entity.getMimeType().toLowerCase(Locale.ROOT);
    if (entity.getBody() instanceof Multipart multipart && depth < DEEPEST) {
      List<Entity> parts = multipart.getBodyParts();
      if (!type.equals("multipart/alternative")) {
        return parts.stream()
            .map(part -> text(part, options, notes, depth + 1))
            .collect(Collectors.joining("\n\n"));
      }
      // The alternatives say the same, the plainest first.
      return parts.stream()
          .sorted(Comparator.comparing(part -> !part.getMimeType().equalsIgnoreCase("text/plain")))
          .map(part -> text(part, options, notes, depth + 1))
          .filter(text -> !text.isBlank())
          .findFirst()
          .orElse("");
    }
    if (entity.getBody() instanceof Message forwarded && depth < DEEPEST) {
      notes.leftOut(Omission.QUOTED_MAIL, text(forwarded, options, new Notes(), depth + 1));
    }
    if (!(entity.getBody() instanceof SingleBody body)) {
      return "";
    }
    byte[] bytes;
    try (InputStream in = body.getInputStream()) {
      bytes = in.readAllBytes();
    } catch (IOException e) {
      throw damaged(e);
    }
    if (!type.matches("text/(?:plain|html)")
        || (depth > 0
            && ("attachment".equalsIgnoreCase(entity.getDispositionType())
                || entity.getFilename() != null
                || !parameter(entity, "name").isEmpty()))) {
      notes.leftOut(Omission.ATTACHMENTS, bytes.length);
      return "";
    }
    String text = decode(bytes, parameter(entity, "charset"), options, notes);
    if (type.equals("text/html")) {
      text = HtmlText.extractMail(text, ElementChoice.of(options), notes);
    } else if (parameter(entity, "delsp").equalsIgnoreCase("yes")) {
      text = text.replaceAll("(?<!^--|\n--) \r?\n(?!>)", "");
    }
    return Replies.ownWords(text, notes);
  }

  private static String decode(byte[] bytes, String declared, InputOptions options, Notes notes) {
    // As in browsers, Latin-1 stands for its superset; and ASCII is often declared falsely.
    boolean telling =
        declared.matches("(?i)(?!.*ascii)[a-z][\\w.-]*") && Charset.isSupported(declared);
    String encoding =
        !telling
            ? options.encoding()
            : Charset.forName(declared).equals(ISO_8859_1) ? "windows-1252" : declared;
    Decoding.Decoded decoded = Decoding.decode(bytes, encoding);
    if (decoded.guessed()) {
      notes.warn(new TextWarning.GuessedForMail(decoded.encoding()));
    }
    decoded.warnings().forEach(notes::warn);
    return decoded.text();
  }

  private static String parameter(Entity entity, String name) {
    return entity.getHeader() != null
            && entity.getHeader().getField("Content-Type") instanceof ContentTypeField field
        ? Objects.requireNonNullElse(field.getParameter(name), "")
        : "";
  }

  private static InputException damaged(Exception cause) {
    return new InputException("holds a damaged e-mail. Export it again.", cause);
  }
}
