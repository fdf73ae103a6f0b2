package main

import (
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/url"
	"os"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/kelseyhightower/envconfig"

	"couplingbot/conversations/store"
)

// settings are those of serve. docs/operations.md and .env.example list them too.
type settings struct {
	BotToken        string     `envconfig:"SLACK_BOT_TOKEN" desc:"Bot token, xoxb-…; required"`
	AppToken        string     `envconfig:"SLACK_APP_TOKEN" desc:"App-level token, xapp-…; selects Socket Mode"`
	SigningSecret   string     `envconfig:"SLACK_SIGNING_SECRET" desc:"Selects HTTP mode when there is no app token"`
	APIURL          string     `envconfig:"SLACK_API_URL" desc:"The Web API's base, for GovSlack or a proxy"`
	HTTPAddr        string     `envconfig:"HTTP_ADDR" desc:"Where HTTP mode, health and metrics listen; :8080 in HTTP mode, else nowhere"`
	RedisURL        string     `envconfig:"REDIS_URL" desc:"redis:// or rediss://; without it, state is kept in the process"`
	RedisMode       store.Mode `envconfig:"REDIS_MODE" default:"standalone" desc:"standalone, sentinel or cluster"`
	RedisKeyPrefix  string     `envconfig:"REDIS_KEY_PREFIX" default:"couplingbot:" desc:"Start of every key"`
	RedisCAFile     string     `envconfig:"REDIS_CA_FILE" desc:"PEM file of the authority that signed Redis's certificate"`
	ConversationTTL lifetime   `envconfig:"CONVERSATION_TTL" default:"30d" desc:"How long an idle conversation is kept, as 30d or 12h"`
	UserRateLimit   uint16     `envconfig:"USER_RATE_LIMIT" default:"120" desc:"Requests a minute for each user; 0 for no limit"`
	StockFile       string     `envconfig:"STOCK_FILE" desc:"CSV or xlsx of article numbers, stock, lead times and prices"`
	DistributorName string     `envconfig:"DISTRIBUTOR_NAME" desc:"Your company's name, at the head of the PDF"`
	DistributorLogo string     `envconfig:"DISTRIBUTOR_LOGO" desc:"PNG or JPEG file of your logo, at the head of the PDF"`
	LogLevel        slog.Level `envconfig:"LOG_LEVEL" default:"info" desc:"debug, info, warn or error"`
}

// Where each credential is found, under https://api.slack.com/apps.
const (
	botTokenSource = "copy the Bot User OAuth Token (xoxb-…) from OAuth & Permissions at https://api.slack.com/apps"
	appTokenSource = "create an App-Level Token (xapp-…) with the connections:write scope under Basic Information at https://api.slack.com/apps"
)

// loadSettings reads the environment, then the .env file for what the environment lacks.
func loadSettings() (settings, error) {
	var s settings
	if err := applyEnvFile(".env", settingNames()); err != nil {
		return s, err
	}
	if err := envconfig.Process("", &s); err != nil {
		if bad, ok := errors.AsType[*envconfig.ParseError](err); ok {
			return s, fmt.Errorf("%s cannot be %q (%s)", bad.KeyName, bad.Value, describe(bad.KeyName))
		}
		return s, err
	}
	if s.HTTPAddr == "" && s.AppToken == "" {
		s.HTTPAddr = ":8080"
	}
	return s, s.check()
}

// check names the first setting that is wrong, and never quotes a credential.
func (s settings) check() error {
	botIsApp, appIsBot := strings.HasPrefix(s.BotToken, "xapp-"), strings.HasPrefix(s.AppToken, "xoxb-")
	switch {
	case botIsApp && appIsBot:
		return errors.New("SLACK_BOT_TOKEN and SLACK_APP_TOKEN are swapped: the bot token (xoxb-…) is under OAuth & Permissions, the app token (xapp-…) under Basic Information, at https://api.slack.com/apps")
	case s.BotToken == "":
		return errors.New("SLACK_BOT_TOKEN is not set" + misnamedEnvFile() + ": " + botTokenSource)
	case botIsApp:
		return errors.New("SLACK_BOT_TOKEN holds an app token, which belongs in SLACK_APP_TOKEN: " + botTokenSource)
	case !strings.HasPrefix(s.BotToken, "xoxb-"):
		return errors.New("SLACK_BOT_TOKEN is not a bot token: " + botTokenSource)
	case s.AppToken == "" && s.SigningSecret == "":
		return errors.New("SLACK_APP_TOKEN is not set: " + appTokenSource + ", or set SLACK_SIGNING_SECRET, from the same page, for HTTP mode")
	case s.AppToken != "" && !strings.HasPrefix(s.AppToken, "xapp-"):
		return errors.New("SLACK_APP_TOKEN is not an app token: " + appTokenSource)
	case s.AppToken == "" && (strings.HasPrefix(s.SigningSecret, "xapp-") || strings.HasPrefix(s.SigningSecret, "xox")):
		return errors.New("SLACK_SIGNING_SECRET holds a token: copy the Signing Secret from Basic Information at https://api.slack.com/apps")
	}
	if s.APIURL != "" {
		if base, err := url.Parse(s.APIURL); err != nil || base.Host == "" || (base.Scheme != "https" && base.Scheme != "http") {
			return errors.New("SLACK_API_URL must look like https://slack-gov.com/api/")
		}
	}
	return nil
}

// misnamedEnvFile points at the name that Notepad gives a new .env file.
func misnamedEnvFile() string {
	if _, err := os.Stat(".env.txt"); err != nil {
		return ""
	}
	return " (rename .env.txt to .env)"
}

// lifetime is a duration that may be given in days.
type lifetime time.Duration

// Decode implements envconfig.Decoder.
func (l *lifetime) Decode(text string) error {
	duration, err := time.ParseDuration(text)
	if number, inDays := strings.CutSuffix(text, "d"); inDays {
		var days uint64
		days, err = strconv.ParseUint(number, 10, 15) // 89 years, well within a Duration
		duration = time.Duration(days) * 24 * time.Hour
	}
	if err != nil || duration < time.Millisecond {
		return errors.New("not a positive duration")
	}
	*l = lifetime(duration)
	return nil
}

// settingTags returns the struct tag of every setting. envconfig's own Usage would link
// text/template, and with it every method of every library into the binary.
func settingTags() (tags []reflect.StructTag) {
	for field := range reflect.TypeFor[settings]().Fields() {
		tags = append(tags, field.Tag)
	}
	return tags
}

func settingNames() (names []string) {
	for _, tag := range settingTags() {
		names = append(names, tag.Get("envconfig"))
	}
	return names
}

func describe(name string) string {
	tag := settingTags()[slices.Index(settingNames(), name)]
	if value := tag.Get("default"); value != "" {
		return tag.Get("desc") + "; " + value + " by default"
	}
	return tag.Get("desc")
}

func printSettings(w io.Writer) {
	fmt.Fprint(w, "couplingbot serve runs the Slack bot. It reads these from the environment, or from .env:\n\n")
	for _, name := range settingNames() {
		fmt.Fprintf(w, "  %-22s%s\n", name, describe(name))
	}
}
