package bot

import "couplingbot/conversations"

// audience is who reads a conversation's channel. Only events tell, so it is empty until one has come.
type audience string

const (
	ownCompany   audience = "own"
	twoCompanies audience = "shared"
)

// with adds what a later turn tells. What another company has been able to read stays shared.
func (a audience) with(later audience) audience {
	if a == twoCompanies || later == "" {
		return a
	}
	return later
}

// isOutsider reports a user whose workspace, if Slack names it, is not the bot's.
func (b *bot) isOutsider(team string) bool {
	return team != "" && b.self.TeamID != "" && team != b.self.TeamID
}

// stockFor leaves the prices out unless all who can see the reply are known to be of the bot's own company.
func (b *bot) stockFor(id conversationID, found loaded, t turn) conversations.Stock {
	readers := found.notes.Audience.with(t.Audience)
	alone := id.isPrivate() || id.isDirect()
	if t.Outsider || readers == twoCompanies || (readers == "" && !alone) {
		return b.stock.Current().WithoutPrices()
	}
	return b.stock.Current()
}
