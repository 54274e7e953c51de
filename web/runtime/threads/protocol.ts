/** The first message to each worker of a team. A port joins the lead to one helper. */
export type Role =
  | { type: 'lead'; helpers: MessagePort[]; cores: number }
  | { type: 'helper'; lead: MessagePort; cores: number };
