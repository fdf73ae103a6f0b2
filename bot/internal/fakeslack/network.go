package fakeslack

import (
	"encoding/pem"
	"net"
	"os"
	"path/filepath"
	"sync/atomic"
)

// network is the server's listener, whose connections can be dropped in silence.
type network struct {
	net.Listener
	// era counts the drops. A connection works only in the era that it was made in.
	era atomic.Int64
}

type droppable struct {
	net.Conn
	network *network
	era     int64
}

func (n *network) Accept() (net.Conn, error) {
	conn, err := n.Listener.Accept()
	if err != nil {
		return nil, err
	}
	return droppable{conn, n, n.era.Load()}, nil
}

func (c droppable) dropped() bool { return c.era != c.network.era.Load() }

func (c droppable) Read(data []byte) (int, error) {
	for {
		if n, err := c.Conn.Read(data); err != nil || !c.dropped() {
			return n, err
		}
	}
}

func (c droppable) Write(data []byte) (int, error) {
	if c.dropped() {
		return len(data), nil
	}
	return c.Conn.Write(data)
}

// DropConnections does what a NAT does that forgets them: the bot's open connections
// stay open and carry nothing any more. New ones work.
func (s *Server) DropConnections() {
	s.network.era.Add(1)
	s.mu.Lock()
	defer s.mu.Unlock()
	s.sockets = nil
}

// CertificateFile writes the certificate of a server from StartTLS, for SSL_CERT_FILE.
func (s *Server) CertificateFile() string {
	s.t.Helper()
	file := filepath.Join(s.t.TempDir(), "slack.pem")
	if err := os.WriteFile(file, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: s.server.Certificate().Raw}), 0o600); err != nil {
		s.t.Fatal(err)
	}
	return file
}
