package fetch

import (
	"cmp"
	"context"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"

	"couplingbot/bot/internal/content"
	"couplingbot/bot/internal/web"
	"couplingbot/conversations"
)

const (
	// maxFiles is the most files that are fetched for one message, or for one thread. Slack attaches no more to a message.
	maxFiles     = 10
	maxRedirects = 5
)

// reasons tells the user why a file is missing, by the code of its refusal. For any other code it is unavailable.
var reasons = map[string]conversations.Unfetched{
	"too_large":     conversations.FileTooLarge,
	"foreign_host":  conversations.FileElsewhere,
	"login_page":    conversations.FileForbidden,
	"missing_scope": conversations.FileForbidden,
	"access_denied": conversations.FileForbidden,
	"http_401":      conversations.FileForbidden,
	"http_403":      conversations.FileForbidden,
}

func reason(err error) conversations.Unfetched {
	if err == nil {
		return ""
	}
	return cmp.Or(reasons[web.RefusalCode(err)], conversations.FileUnavailable)
}

// Files returns the messages with the data of their files, the newest message's first if there are too many.
func (a Attempt) Files(ctx context.Context, contents ...content.Content) ([]conversations.Message, error) {
	var (
		messages  = make([]conversations.Message, len(contents))
		retries   [maxFiles]error
		started   int
		downloads sync.WaitGroup
	)
	defer downloads.Wait()
	for i, c := range slices.Backward(contents) {
		if started < maxFiles {
			var err error
			if c, err = a.described(ctx, c); err != nil {
				return nil, err
			}
		}
		messages[i] = c.Message()
		for j, source := range c.Files {
			if source.URL == "" || started == maxFiles {
				continue
			}
			file, retry := &messages[i].Enclosed.Files[j], &retries[started]
			started++
			downloads.Go(func() {
				defer func() {
					// No caller can recover for this goroutine. The file stays unavailable.
					if recover() != nil {
						a.Log.Error("a download panicked")
					}
				}()
				data, err := a.download(ctx, source.URL)
				file.Data, file.Unfetched, *retry = data, reason(err), a.settle("file", err)
			})
		}
	}
	downloads.Wait()
	return messages, cmp.Or(retries[:]...)
}

// described asks Slack about the files of which it gave only the id.
func (a Attempt) described(ctx context.Context, c content.Content) (content.Content, error) {
	listed := c.Files
	c.Files = nil
	for _, file := range listed {
		if file.URL != "" || file.Unfetched != "" {
			c.Files = append(c.Files, file)
			continue
		}
		info, err := a.API.Call(ctx, "files.info", url.Values{"file": {file.ID}})
		if retry := a.settle("file_info", err); retry != nil {
			return c, retry
		}
		whole := content.OfFile(info.File)
		if len(whole.Files)+len(whole.Forwards) == 0 {
			file.Unfetched = reason(err)
			whole.Files = []content.File{file}
		}
		c.Files, c.Forwards = append(c.Files, whole.Files...), slices.Concat(c.Forwards, whole.Forwards)
	}
	return c, nil
}

// download starts on a trusted host only. Slack may redirect to a signed
// address elsewhere, which is followed over TLS and without the token.
func (f Fetcher) download(ctx context.Context, address string) ([]byte, error) {
	withToken := true
	for hop := range maxRedirects + 1 {
		withToken = withToken && web.Trusted(f.API.URL, address)
		request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
		if err != nil || (!withToken && (hop == 0 || request.URL.Scheme != "https")) {
			return nil, web.Refusal{Code: "foreign_host"}
		}
		if withToken {
			request.Header.Set("Authorization", "Bearer "+f.API.Token)
		}
		response, err := f.API.Client.Do(request)
		if err != nil {
			return nil, err
		}
		next, err := response.Location()
		if err != nil || response.StatusCode/100 != 3 {
			defer response.Body.Close()
			return readFile(response)
		}
		response.Body.Close()
		address = next.String()
	}
	return nil, web.Refusal{Code: "too_many_redirects"}
}

func readFile(response *http.Response) ([]byte, error) {
	if err := web.StatusError(response); err != nil {
		return nil, err
	}
	// Without files:read, Slack sends its login page with status 200. No file that is read is HTML.
	if strings.HasPrefix(response.Header.Get("Content-Type"), "text/html") {
		return nil, web.Refusal{Code: "login_page"}
	}
	tooLarge := web.Refusal{Code: "too_large"}
	if response.ContentLength > conversations.MaxFileSize {
		return nil, tooLarge
	}
	data, err := io.ReadAll(io.LimitReader(response.Body, conversations.MaxFileSize+1))
	switch {
	case err != nil:
		return nil, err // half a list must not be sized
	case len(data) > conversations.MaxFileSize:
		return nil, tooLarge
	}
	return data, nil
}
