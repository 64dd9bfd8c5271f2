package org.wortbaum.internal.cli.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ErrorHandler;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.Promise;
import org.jspecify.annotations.Nullable;
import org.wortbaum.internal.cli.io.Faults;
import org.wortbaum.internal.cli.io.Streams;
import org.wortbaum.internal.cli.server.Routes.Call;
import org.wortbaum.internal.cli.server.Routes.Reply;
import org.wortbaum.internal.cli.server.Routes.Route;
import org.wortbaum.internal.text.InputException;
import org.wortbaum.internal.text.Remarks;

/** Guards the routes against other sites in the user's browser, and against large requests. */
final class Gate extends Handler.Abstract {
  static final int MAX_BODY = 2 << 20;

  private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));
  private final Set<String> allowed = new HashSet<>();
  private final boolean anyAddress;
  private final Routes routes;
  private final Streams streams;

  /**
   * With {@code anyAddress}, the server is on a network and answers under any IP address.
   *
   * @param allowed the further names that the user gave, each with or without a port
   */
  Gate(String host, List<String> allowed, boolean anyAddress, Routes routes, Streams streams) {
    names.add(host.toLowerCase(Locale.ROOT));
    for (String name : allowed) {
      this.allowed.add(name.toLowerCase(Locale.ROOT));
      names.add(withoutPort(name.toLowerCase(Locale.ROOT)));
    }
    this.anyAddress = anyAddress;
    this.routes = routes;
    this.streams = streams;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    Map<String, Route> methods = routes.at(Request.getPathInContext(request));
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    Reply refusal = refusal(request, method);
    Route route = methods.get(method);
    if (refusal != null || route == null) {
      return send(refusal != null ? refusal : noRoute(methods, response), response, callback);
    }
    // No thread waits for the body, so a slow sender keeps nobody else waiting.
    Content.Source.asByteArrayAsync(
        request,
        MAX_BODY,
        Promise.Invocable.from(
            InvocationType.BLOCKING,
            body -> send(answer(route, request, body), response, callback),
            fault -> send(unread(request), response, callback)));
    return true;
  }

  /** Answers what Jetty itself refuses, such as an address that is malformed or too long. */
  static boolean refuse(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    Object cause = request.getAttribute(ErrorHandler.ERROR_MESSAGE);
    return send(
        Reply.error(status, Objects.toString(cause, HttpStatus.getMessage(status))),
        response,
        callback);
  }

  private static boolean send(Reply reply, Response response, Callback callback) {
    response.setStatus(reply.status());
    response
        .getHeaders()
        .put("Content-Type", reply.type() + "; charset=utf-8")
        .put(
            "Content-Security-Policy",
            "default-src 'self'; base-uri 'none'; frame-ancestors 'none'")
        .put("X-Content-Type-Options", "nosniff")
        .put("Cache-Control", "no-store");
    response.write(true, ByteBuffer.wrap(reply.body().getBytes(UTF_8)), callback);
    return true;
  }

  private @Nullable Reply refusal(Request request, String method) {
    if (!isOwnName(Request.getServerName(request).toLowerCase(Locale.ROOT))) {
      return Reply.error(403, "not a name of this server; --allow-host adds one");
    }
    if (!method.equals("GET") && isCrossSite(request.getHeaders())) {
      return Reply.error(403, "requests from other sites are refused; --allow-host names a proxy");
    }
    return request.getLength() > MAX_BODY ? tooLarge() : null;
  }

  private static Reply noRoute(Map<String, Route> methods, Response response) {
    if (methods.isEmpty()) {
      return Reply.error(404, "no such page");
    }
    response.getHeaders().put("Allow", String.join(", ", methods.keySet()));
    return Reply.error(405, "use " + String.join(" or ", methods.keySet()));
  }

  private static Reply unread(Request request) {
    return Request.getContentBytesRead(request) > MAX_BODY
        ? tooLarge()
        : Reply.error(408, "the request's body did not arrive whole");
  }

  private static Reply tooLarge() {
    return Reply.error(413, "the request is larger than " + (MAX_BODY >> 20) + " MiB");
  }

  private Reply answer(Route route, Request request, byte[] body) {
    Remarks listening = Remarks.to(streams::warn);
    try (listening) {
      return route.answer(new Call(query(request), new ByteArrayInputStream(body)));
    } catch (InputException e) {
      return Reply.error(400, Faults.describe(e));
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      streams.warn(Faults.describe(e));
      return Reply.error(500, Faults.describe(e));
    }
  }

  /** Another site can point its own name at this machine, but cannot take an address's place. */
  private boolean isOwnName(String host) {
    return names.contains(host) || (anyAddress && host.matches("[0-9.]+|\\[[0-9a-f:.]+\\]"));
  }

  /** Browsers say where a write comes from. Scripts say nothing, and are let through. */
  private boolean isCrossSite(HttpFields headers) {
    String site = headers.get("Sec-Fetch-Site");
    if (site != null && !site.equals("same-origin")) {
      return true;
    }
    String origin = headers.get("Origin");
    if (origin == null) {
      return false;
    }
    // A proxy may have put its own choice in Host, but leaves Origin as the browser wrote it.
    String from = origin.toLowerCase(Locale.ROOT).replaceFirst("^https?://", "");
    return !from.equalsIgnoreCase(headers.get("Host"))
        && !allowed.contains(from)
        && !allowed.contains(withoutPort(from));
  }

  private static String withoutPort(String authority) {
    return authority.replaceFirst(":[0-9]+$", "");
  }

  private static Map<String, String> query(Request request) {
    Map<String, String> query = new HashMap<>();
    try {
      for (Fields.Field field : Request.extractQueryParameters(request, UTF_8)) {
        query.put(field.getName(), field.getValue());
      }
    } catch (IllegalArgumentException | IllegalStateException | HttpException.RuntimeException e) {
      throw new InputException("the query is not percent-encoded UTF-8", e);
    }
    return query;
  }
}
