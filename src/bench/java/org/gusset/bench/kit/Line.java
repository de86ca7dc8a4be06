package org.gusset.bench.kit;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.impl.io.DefaultBHttpClientConnection;
import org.apache.hc.core5.http.io.entity.EntityUtils;
import org.apache.hc.core5.io.CloseMode;
import org.jspecify.annotations.Nullable;

/** One kept-alive connection to a loopback port, for one thread. It never sends a request twice. */
public final class Line implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 180_000;
    private static final Http1Config BUFFERS =
            Http1Config.custom().setBufferSize(32 * 1024).build();

    private final int port;
    private final boolean gzip;
    private @Nullable DefaultBHttpClientConnection connection;

    private Line(int port, boolean gzip) {
        this.port = port;
        this.gzip = gzip;
    }

    /** Accepts gzip, as a browser does. */
    public static Line compressed(int port) {
        return new Line(port, true);
    }

    public static Line plain(int port) {
        return new Line(port, false);
    }

    Reply send(ClassicHttpRequest request) throws IOException {
        request.addHeader("Host", "127.0.0.1:" + port);
        if (gzip) {
            request.addHeader("Accept-Encoding", "gzip");
        }
        try {
            DefaultBHttpClientConnection open = open();
            open.sendRequestHeader(request);
            open.sendRequestEntity(request);
            open.flush();
            ClassicHttpResponse response = open.receiveResponseHeader();
            if (response == null) {
                throw new IOException("The connection closed before any reply");
            } else if (response.getCode() == 204) {
                return new Reply(response, new byte[0]);
            }
            open.receiveResponseEntity(response);
            return new Reply(response, EntityUtils.toByteArray(response.getEntity()));
        } catch (IOException | HttpException e) {
            close();
            throw new IOException(request.getMethod() + " failed: " + e.getMessage(), e);
        }
    }

    private DefaultBHttpClientConnection open() throws IOException {
        if (connection == null) {
            Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(PATIENCE_MILLIS);
            connection = new DefaultBHttpClientConnection(BUFFERS);
            connection.bind(socket);
        }
        return connection;
    }

    @Override
    public void close() {
        if (connection != null) {
            connection.close(CloseMode.IMMEDIATE);
            connection = null;
        }
    }
}
