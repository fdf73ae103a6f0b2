package conversations

import (
	"strings"
	"testing"
)

func (c *talk) enclose(text string, enclosed Enclosures) *talk {
	c.t.Helper()
	return c.step(Input{Text: text, Enclosed: enclosed, User: "asker"})
}

func (c *talk) attach(text, name string, data []byte) *talk {
	c.t.Helper()
	return c.enclose(text, Enclosures{Files: []File{{Name: name, Data: data}}})
}

func (c *talk) post(id, text string) *talk {
	c.t.Helper()
	return c.step(Input{ID: id, Text: text, User: "asker"})
}

func (c *talk) edit(id, was, now string) *talk {
	c.t.Helper()
	return c.step(Input{ID: id, Text: now, Edit: &Edit{was}, User: "asker"})
}

func TestATableWithOneDriveIsPartOfTheRequest(t *testing.T) {
	for _, table := range []Table{
		{{"Peak torque", "400 Nm"}},
		{{"Peak torque (Nm)"}, {"400"}},
		{{"Peak torque", "Speed"}, {"400 Nm", "1500 rpm"}},
		{{"Parameter", "Value", "Unit"}, {"Peak torque", "400", "Nm"}, {"", "", ""}, {"Speed", "1500", "rpm"}},
		{{"", "Rated", "Peak"}, {"Torque (Nm)", "30", "400"}},
		{{"Drive", "Peak (Nm)", "rpm"}, {"M7", "400", "1500"}},
	} {
		newTalk(t).enclose("30 Nm, 1500 rpm, 25 C", Enclosures{Tables: []Table{table}}).is("30 Nm, peak 400 Nm, 1500 rpm, 25 C")
	}
	newTalk(t).oneLine("torque (Nm),peak (Nm),speed (rpm)\n30,400,1500\n25 C").is("30 Nm, peak 400 Nm, 1500 rpm, 25 C")
	newTalk(t).oneLine("Asset;Volts;kW;RPM\nP-3312;690;55;1480\nThe air is 39 °C.").is("55 kW 1480 rpm 39 C")
	newTalk(t).attach("", "a.txt", []byte("Output | 90 kW\nSpeed | 990 rpm\nShaft | 80 mm\nAmbient | 35 C")).is("90 kW 990 rpm 35 C, shaft 80")
	newTalk(t).attach("", "a.txt", []byte("Hello Ann,\nthe torque is 9,5 Nm\nat 2000 rpm, in 30 C.\nRegards,\nBob, design")).is("9.5 Nm 2000 rpm 30 C")
	// A peak that cannot be read must not become the assumed one.
	newTalk(t).attach("25 C", "a.csv", []byte("Torque (Nm),Peak (Nm),rpm\n30,#REF!,1500")).asks("unread").gets(Incomplete, "#REF!").
		say("peak 400 Nm").is("30 Nm, peak 400 Nm, 1500 rpm, 25 C")
}

func TestWhatIsTypedCorrectsWhatIsForwarded(t *testing.T) {
	forward := Enclosures{Forwards: []string{"Hello, we need a coupling for 12 Nm at 2000 rpm, ambient 25 C. Regards, Ann"}}
	newTalk(t).enclose("<@U1> can you size this?", forward).is("12 Nm 2000 rpm 25 C")
	newTalk(t).enclose("it is really 55 C there", forward).is("12 Nm 2000 rpm 55 C")
	newTalk(t).enclose("Z: 60 C", Enclosures{Forwards: []string{twoAxes}}).lists(xAlone, but(zAlone, "30 C", "60 C"))
	newTalk(t).attach("30 C, but Z is at 60 C", "a.csv", []byte("Axis,Nm,rpm\nX,2,3000\nZ,7,3000")).lists("X = 2 Nm 3000 rpm 30 C", "Z = 7 Nm 3000 rpm 60 C")
}

func TestAFileThatIsNotReadIsNamed(t *testing.T) {
	for want, file := range map[string]File{
		"can't read pictures": {Name: "plate.HEIC", Unfetched: FileUnsupported},
		"can't read a PDF":    {Name: "spec.pdf", Unfetched: FileUnsupported},
		"CSV, text, xlsx":     {Name: "shaft.step", Unfetched: FileUnsupported},
		"files:read":          {Name: "list.csv", Unfetched: FileForbidden},
		"another service":     {Name: "list", Unfetched: FileElsewhere},
		"could not download":  {Name: "list.csv", Unfetched: FileUnavailable},
		"over 5 MB":           {Name: "list.xlsx", Unfetched: FileTooLarge},
		"it is over 5 MB":     {Name: "list.csv", Data: make([]byte, MaxFileSize+1)},
		"damaged":             {Name: "list.xlsx", Data: []byte("PK\x03\x04")},
		"no figures":          {Name: "list.csv", Data: []byte("Name,Torque (Nm),Speed (rpm)\n")},
		"empty":               {Name: "list.txt"},
	} {
		enclosed := Enclosures{Files: []File{file}}
		newTalk(t).enclose("size this please", enclosed).gets(Invalid, file.Name, want)
		newTalk(t).say("français").enclose("", enclosed).gets(Invalid, file.Name, "Je n'ai rien tiré")
		c := newTalk(t).enclose(workedExample, enclosed).gets(Recommended, file.Name, want)
		if !strings.Contains(string(c.last.JSON()), `"unread_file"`) {
			t.Errorf("%s is not in the JSON", file.Name)
		}
	}
	c := newTalk(t).oneLine("10 Nm 3000 rpm 40 C")
	c.step(Input{Overheard: true, User: "asker", Enclosed: Enclosures{Files: []File{{Name: "lunch.jpg", Unfetched: FileUnsupported}}}}).gets(Silent)
	c.step(Input{Overheard: true, User: "asker", Enclosed: Enclosures{Files: []File{{Name: "list.csv", Unfetched: FileForbidden}}}}).gets(Invalid, "files:read")
}

func TestSignaturesAndHistoryDoNotCount(t *testing.T) {
	notice := "\n\nKind regards,\nAnn\n\n" + strings.Repeat("This e-mail is confidential and for its addressee only. If you got it in error, delete it.\n", 60)
	chatter := strings.Repeat("\n\nOn Monday, Bob wrote:\n> Could we talk about the visit, and about who is to bring the samples?", 100)
	quoted := "\n\nFrom: Ann\nSent: Monday\n\nThe drive has 12 Nm at 2000 rpm, peak 50 Nm, ambient 25 C."
	const want = "12 Nm, peak 50 Nm, 2000 rpm, 55 C"
	newTalk(t).oneLine(want+notice+chatter).is(want).gets(Recommended, "I left out")
	newTalk(t).oneLine("It is really 55 C there." + notice + chatter + quoted + notice).is(want)
	newTalk(t).oneLine("12 Nm, 2000 rpm, 55 C" + notice + "\nPS: the peak torque is 50 Nm").is(want)
	newTalk(t).attach("", "mail.eml", []byte("Subject: coupling\r\n\r\nIt is really 55 C there."+notice+quoted)).is(want)
	newTalk(t).oneLine(want+strings.Repeat("\n\n> it ran at 2000 rpm, as I said", 600)).gets(Recommended, "did not read them from")
	rows, _ := sample(600)
	if c := newTalk(t).attach("", "fw.eml", []byte("Subject: FW\n\nThanks\n\nFrom: Ann\n\n"+rows.csv(t, '\t')+notice)); !strings.HasPrefix(c.last.Headline, "600 drives") {
		t.Errorf("a long table in a quoted mail gave:\n%s", c.last.PlainText())
	}
	newTalk(t).oneLine(want+strings.Repeat(" and so on", 500)).gets(Invalid, "4000")
}

func TestTheThreadAboveIsRead(t *testing.T) {
	mention := func(text string, above ...string) *talk {
		t.Helper()
		input := Input{Text: text, ID: "mention", User: "asker"}
		for i, message := range above {
			input.Thread = append(input.Thread, Message{ID: string(rune('a' + i)), Text: message})
		}
		return newTalk(t).step(input)
	}
	const parent = "Customer needs a coupling for 10 Nm at 3000 rpm, ambient 30 C"
	c := mention("<@U1> can you size this?", parent, "lunch at 12?", "cancel", "40", "correction: ambient is 55 C", "shafts are 24/20")
	c.is("10 Nm 3000 rpm 55 C shafts 24/20").gets(Recommended, "From the thread above I took: torque 10 Nm · speed 3000 rpm · temperature 55 °C")
	c.edit("a", parent, but(parent, "10 Nm", "12 Nm")).is("12 Nm 3000 rpm 55 C shafts 24/20").edit("b", "lunch at 12?", "20 Nm").gets(Silent)

	mention("size this for 60 C", parent).is("10 Nm 3000 rpm 60 C")
	mention("20 Nm 1000 rpm", parent).gets(Incomplete).without("thread").lacks("temperature_c")
	mention("what is the gap between the hubs?", parent).gets(Found, "between the hubs")
	mention("help", parent).gets(Info).without("thread above")
	mention("size this", "who has the keys?").gets(Incomplete, "found no figures", "torque")
	mention("size this", parent, "peak 5 Nm").gets(Recommended, "In the thread above: ", "5 Nm")
	mention("size these", twoAxes, "Z: 60 C").lists(xAlone, but(zAlone, "30 C", "60 C")).gets(Recommended, "from the thread above")
	newTalk(t).step(Input{Text: "this one", Thread: []Message{{Enclosed: Enclosures{Files: []File{{Name: "plate.jpg", Unfetched: FileUnsupported}}}}}}).gets(Invalid, "plate.jpg")

	if !(State{}).WantsThread(Input{Text: "can you size this?"}) || (State{}).WantsThread(Input{Text: parent}) || c.state.WantsThread(Input{Text: "and this?"}) {
		t.Error("only a first mention without figures wants its thread")
	}
}

func TestAnEditedValueIsACorrectionTakenOnce(t *testing.T) {
	const was = "10 Nm 3000 rpm 40 C, inertia unknown"
	now := but(was, "10 Nm", "14 Nm")
	c := newTalk(t).post("1", was).post("2", "make it 60 C")
	c.edit("1", was, "Hello! "+was+" :pray:").gets(Silent).edit("9", was, now).gets(Silent)
	c.edit("1", was, now).gets(Recommended, "your edit", "10 Nm → 14 Nm").understands("temperature_c", 60).edit("1", was, now).gets(Silent)
	c.say("undo").understands("torque_nm", 10)
	c.edit("1", was, was+", peak 50 Nm").understands("peak_torque_nm", 50).edit("1", was+", peak 50 Nm", was).gets(Recommended).lacks("peak_torque_nm")
	c.edit("1", was, but(was, "3000", "-3000")).gets(Invalid, "3000")

	newTalk(t).post("1", "10 Nm").post("2", "3000").post("3", "40 C").edit("2", "3000", "1500").understands("speed_rpm", 1500)
	newTalk(t).post("1", "-5 Nm").gets(Invalid).edit("1", "-5 Nm", "5 Nm").understands("torque_nm", 5)
	newTalk(t).post("1", "1,250 Nm 100 rpm 30 C").edit("1", "1,250 Nm 100 rpm 30 C", "1300 Nm 100 rpm 30 C").understands("torque_nm", 1300).without("1,250")
	newTalk(t).post("1", was+", motor shaft 24").post("2", "20").edit("2", "20", "22").understands("motor_shaft_mm", 24).understands("load_shaft_mm", 22)
	newTalk(t).post("1", "AES 24/28 R").edit("1", "AES 24/28 R", "AES 28/38 R").gets(Found, "28/38").edit("1", "AES 24/28 R", "AES 28/38 R").gets(Silent)

	newTalk(t).post("1", was).post("2", "can a red spider take 100 C?").edit("2", "can a red spider take 100 C?", "can a red spider take 110 C?").gets(Silent)

	// What the bot passed over, and what belongs to an earlier request, stay as they are.
	c = newTalk(t).post("1", was).step(Input{ID: "2", Text: "last year our office got to 40 C, what a summer that was", Overheard: true, User: "other"}).gets(Silent)
	c.edit("2", "it got to 40 C", "it got to 45 C").gets(Silent)
	c.post("3", "20 Nm 1000 rpm 20 C").edit("1", was, now).gets(Silent).edit("3", "20 Nm 1000 rpm 20 C", "21 Nm 1000 rpm 20 C").understands("torque_nm", 21)
	c.say("restart").edit("3", "21 Nm 1000 rpm 20 C", "22 Nm 1000 rpm 20 C").gets(Silent)
}

func TestAnEditCorrectsAList(t *testing.T) {
	list := func() *talk { return newTalk(t).post("1", twoAxes).post("2", "Z: 60 C") }
	hotZ := but(zAlone, "30 C", "60 C")
	list().edit("1", twoAxes, but(twoAxes, "7.2", "9")).lists(xAlone, but(hotZ, "7.2", "9")).edit("1", twoAxes, but(twoAxes, "7.2", "9")).gets(Silent)
	list().edit("1", twoAxes, but(twoAxes, "30 C", "35 C")).lists(but(xAlone, "30 C", "35 C"), hotZ)
	list().edit("1", twoAxes, "Please: \n"+twoAxes).gets(Silent).edit("1", twoAxes, but(twoAxes, "X:", "X axis:")).gets(Silent)
	list().edit("1", twoAxes, but(twoAxes, "Z:", "Y: 5 Nm. Z:")).lists(xAlone, hotZ, "Y = 5 Nm 3000 rpm 30 C")
	const once = "X: 2 Nm 3000 rpm; Z: 7 Nm 3000 rpm 30 C"
	newTalk(t).post("1", once).edit("1", once, but(once, "30 C", "60 C")).lists("X = 2 Nm 3000 rpm 60 C", "Z = 7 Nm 3000 rpm 60 C")
	list().edit("2", "Z: 60 C", "Z: 70 C").lists(xAlone, but(zAlone, "30 C", "70 C"))
	list().post("3", "10 Nm 3000 rpm 40 C").edit("2", "Z: 60 C", "Z: 70 C").gets(Silent).edit("3", "10 Nm 3000 rpm 40 C", "11 Nm 3000 rpm 40 C").understands("torque_nm", 11)
}
