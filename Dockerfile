FROM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
COPY conversations/internal/document/deepcopy/go.mod conversations/internal/document/deepcopy/
RUN go mod download
COPY . .
ARG VERSION=
RUN CGO_ENABLED=0 go build -trimpath -tags timetzdata -ldflags "-s -w -X main.version=${VERSION}" -o /couplingbot ./cmd/couplingbot

FROM scratch
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /couplingbot /couplingbot
USER 65532:65532
ENV HTTP_ADDR=:8080
EXPOSE 8080
ENTRYPOINT ["/couplingbot"]
CMD ["serve"]
