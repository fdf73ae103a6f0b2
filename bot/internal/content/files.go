package content

import (
	"cmp"
	"encoding/json"
	"slices"

	"couplingbot/conversations"
)

// File is an attached file: where to fetch it, or why not to.
type File struct {
	ID        string `json:"id,omitempty"`
	Name      string `json:"name"`
	MediaType string `json:"media_type,omitempty"`
	// URL is empty where Slack gave only the ID, as it does in a channel shared with another company.
	URL       string                  `json:"url,omitempty"`
	Unfetched conversations.Unfetched `json:"unfetched,omitempty"`
}

// fileObject is a file as Slack describes it.
type fileObject struct {
	ID          string `json:"id"`
	Name        string `json:"name"`
	Title       string `json:"title"`
	MediaType   string `json:"mimetype"`
	Size        int64  `json:"size"`
	Mode        string `json:"mode"`
	Access      string `json:"file_access"`
	IsExternal  bool   `json:"is_external"`
	URL         string `json:"url_private"`
	DownloadURL string `json:"url_private_download"`

	// The rest is set on an e-mail.
	Subject     string `json:"subject"`
	PlainText   string `json:"plain_text"`
	Attachments []struct {
		Name      string `json:"filename"`
		MediaType string `json:"mimetype"`
		Size      int64  `json:"size"`
		URL       string `json:"url"`
	} `json:"attachments"`
}

// OfFile returns the content of one file object, as files.info gives it.
func OfFile(object json.RawMessage) (c Content) {
	c.addFiles(slices.Concat([]byte("["), object, []byte("]")))
	return c
}

func (c *Content) addFiles(objects json.RawMessage) {
	for _, object := range list[fileObject](objects) {
		switch {
		case object.PlainText == "":
			c.Files = append(c.Files, object.file())
		case object.Subject == "":
			c.addForward(object.PlainText)
		default:
			c.addForward("Subject: "+object.Subject, "", object.PlainText)
		}
		for _, a := range object.Attachments {
			c.Files = append(c.Files, fileObject{Name: a.Name, MediaType: a.MediaType, Size: a.Size, URL: a.URL}.file())
		}
	}
}

func (o fileObject) file() File {
	f := File{ID: o.ID, Name: cmp.Or(o.Name, o.Title, o.ID), MediaType: o.MediaType}
	switch url := cmp.Or(o.URL, o.DownloadURL); {
	case o.Access == "check_file_info" && url == "":
	case o.Mode == "tombstone" || o.Mode == "hidden_by_limit" || o.Access == "file_not_found":
		f.Unfetched = conversations.FileUnavailable
	case o.IsExternal || o.Mode == "external":
		f.Unfetched = conversations.FileElsewhere
	case o.Access == "access_denied":
		f.Unfetched = conversations.FileForbidden
	case !(conversations.File{Name: f.Name, MediaType: f.MediaType}).Readable():
		f.Unfetched = conversations.FileUnsupported
	case o.Size > conversations.MaxFileSize:
		f.Unfetched = conversations.FileTooLarge
	case url == "":
		f.Unfetched = conversations.FileForbidden
	default:
		f.URL = url
	}
	return f
}

// NeedsFetching reports whether any of the files must be asked for.
func (c Content) NeedsFetching() bool {
	return slices.ContainsFunc(c.Files, func(f File) bool { return f.Unfetched == "" })
}

// Message returns the content as the dialogue takes it, with no file's data.
func (c Content) Message() conversations.Message {
	m := conversations.Message{ID: c.ID, Text: c.Text, Enclosed: conversations.Enclosures{Forwards: c.Forwards, Tables: c.Tables}}
	for _, f := range c.Files {
		m.Enclosed.Files = append(m.Enclosed.Files, conversations.File{
			Name: f.Name, MediaType: f.MediaType, Unfetched: cmp.Or(f.Unfetched, conversations.FileUnavailable),
		})
	}
	return m
}
