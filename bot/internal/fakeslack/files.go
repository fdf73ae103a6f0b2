package fakeslack

import (
	"cmp"
	"io"
	"net/http"
	"strconv"
)

// SharedFile is a file as a message describes it. A test may alter one before it is sent.
type SharedFile struct {
	ID         string `json:"id"`
	Name       string `json:"name,omitempty"`
	MediaType  string `json:"mimetype,omitempty"`
	Size       int    `json:"size,omitempty"`
	Mode       string `json:"mode,omitempty"`
	Access     string `json:"file_access,omitempty"`
	IsExternal bool   `json:"is_external,omitempty"`
	URL        string `json:"url_private,omitempty"`
	Subject    string `json:"subject,omitempty"`
	PlainText  string `json:"plain_text,omitempty"`
}

type hostedFile struct {
	SharedFile
	data []byte
}

// Host stores a file that somebody is about to attach.
func (s *Server) Host(name, mediaType string, data []byte) SharedFile {
	id := s.newID("F")
	file := SharedFile{ID: id, Name: name, MediaType: mediaType, Size: len(data), Mode: "hosted", URL: s.server.URL + "/files/secret-file-" + id}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.files[id] = hostedFile{file, data}
	return file
}

// Stub is what an event says of the file in a channel that is shared with another company. files.info has the rest.
func (f SharedFile) Stub() SharedFile {
	return SharedFile{ID: f.ID, Mode: "file_access", Access: "check_file_info"}
}

// Email is an e-mail that was sent into Slack.
func (s *Server) Email(subject, body string) SharedFile {
	file := s.Host(subject, "text/html", []byte("<html><body>"+body))
	file.Mode, file.Subject, file.PlainText = "email", subject, body
	return file
}

// WithholdFilesScope makes it an installation from before the bot asked for files:read.
func (s *Server) WithholdFilesScope() { s.noFilesScope.Store(true) }

func (s *Server) hosted(id string) (hostedFile, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	file, found := s.files[id]
	return file, found
}

func (s *Server) serveFile(w http.ResponseWriter, r *http.Request) {
	if s.noFilesScope.Load() || r.Header.Get("Authorization") != "Bearer "+BotToken {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		_, _ = io.WriteString(w, "<!DOCTYPE html><html><title>Slack</title><body>Sign in. 900 Nm 1500 rpm 30 C</body></html>")
		return
	}
	file, found := s.hosted(r.PathValue("name")[len("secret-file-"):])
	if !found {
		http.NotFound(w, r)
		return
	}
	if s.injectFault(w, r, Call{Method: "download", File: file.Name}) {
		return
	}
	w.Header().Set("Content-Type", cmp.Or(file.MediaType, "application/octet-stream"))
	w.Header().Set("Content-Length", strconv.Itoa(len(file.data)))
	_, _ = w.Write(file.data) // the bot may have seen enough
}

func (s *Server) describeFile(id string) answer {
	switch file, found := s.hosted(id); {
	case s.noFilesScope.Load():
		return answer{Error: "missing_scope"}
	case !found:
		return answer{Error: "file_not_found"}
	default:
		return answer{File: &file.SharedFile}
	}
}
