-- A folder with these classes is Mathmodels, which is not audited.

class SEQ [G] feature count: INTEGER end -- expect SEQ.count: absent

class SET [G] feature count: INTEGER end -- expect SET.count: absent

class BAG [G] end

class FUN [G, H] end

class PAIR [G, H] end

class REL [G, H] inherit SET [PAIR [G, H]] end
