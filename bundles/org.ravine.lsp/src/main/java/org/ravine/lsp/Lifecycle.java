package org.ravine.lsp;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Serves the client only from {@code initialize} to {@code shutdown}. At other times a request gets the error that the
 * protocol names, and a notification other than {@code exit} is dropped. One thread reads all messages.
 */
final class Lifecycle implements UnaryOperator<MessageConsumer> {
    private @Nullable MessageConsumer outgoing;
    private boolean isInitialized;
    private boolean isShutDown;

    /** LSP4J shows this both directions before it reads the first message. */
    @Override
    public MessageConsumer apply(MessageConsumer next) {
        if (next instanceof RemoteEndpoint) {
            return message -> receive(message, next);
        }
        outgoing = next;
        return next;
    }

    private void receive(Message message, MessageConsumer server) {
        if (message instanceof RequestMessage request) {
            isInitialized |= request.getMethod().equals("initialize");
            if (isShutDown) {
                refuse(request, ResponseErrorCode.InvalidRequest, "the server is shut down");
            } else if (!isInitialized) {
                refuse(request, ResponseErrorCode.ServerNotInitialized, "the first request must be initialize");
            } else {
                isShutDown = request.getMethod().equals("shutdown");
                server.consume(request);
            }
        } else if (!(message instanceof NotificationMessage notification)
                || notification.getMethod().equals("exit")
                || (isInitialized && !isShutDown)) {
            server.consume(message);
        }
    }

    private void refuse(RequestMessage request, ResponseErrorCode code, String reason) {
        ResponseMessage response = new ResponseMessage();
        response.setRawId(request.getRawId());
        response.setError(new ResponseError(code, reason, null));
        requireNonNull(outgoing).consume(response);
    }
}
