package doorprice.journal;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import doorprice.support.Added;
import doorprice.support.BadInputException;
import doorprice.support.Json;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads records so that their nullness holds: only a {@code @Nullable} field may be left out, or an
 * {@code @Added} list or map, which is then empty.
 */
public final class StrictJson {
  private static final ObjectMapper MAPPER =
      Json.MAPPER
          .copy()
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .setAnnotationIntrospector(new NonNullComponents());

  private StrictJson() {}

  public static ObjectReader readerFor(Class<?> type) {
    return MAPPER.readerFor(type);
  }

  /** Refuses a file whose format is later than this. */
  public static void requireFormat(Path file, JsonNode tree, int latest) {
    if (tree.path("format").asInt() > latest) {
      throw new BadInputException(file + ": written by a newer doorprice; upgrade to read it");
    }
  }

  /** What was wrong, in the file's terms and not in Java's. */
  public static String cause(JsonProcessingException e) {
    if (e instanceof JsonMappingException mapping
        && !mapping.getPath().isEmpty()
        && !(e.getCause() instanceof JsonProcessingException)) {
      String field =
          mapping.getPath().stream()
              .map(step -> step.getFieldName() == null ? "" + step.getIndex() : step.getFieldName())
              .collect(Collectors.joining("."));
      return "the field " + field + " is missing or has the wrong type";
    }
    return "it is not one JSON object with the expected fields";
  }

  private static final class NonNullComponents extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonSetter.Value findSetterInfo(Annotated member) {
      if (member instanceof AnnotatedParameter parameter
          && parameter.getDeclaringClass().isRecord()) {
        RecordComponent[] components = parameter.getDeclaringClass().getRecordComponents();
        if (parameter.getIndex() < components.length) {
          return JsonSetter.Value.forValueNulls(
              ifMissing(components[parameter.getIndex()]), Nulls.FAIL);
        }
      }
      return super.findSetterInfo(member);
    }

    private static Nulls ifMissing(RecordComponent component) {
      if (component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
        return Nulls.SET;
      }
      boolean holdsMany = component.getType() == List.class || component.getType() == Map.class;
      return holdsMany && component.isAnnotationPresent(Added.class) ? Nulls.AS_EMPTY : Nulls.FAIL;
    }
  }
}
