note model: mate
class PARTNER feature
mate: detachable PARTNER
marry (o: attached PARTNER) require o /= Current; mate = Void; o.mate = Void do ensure mate = o; o.mate = Current end
marry1 (o: attached PARTNER) require o /= Current; mate = Void; o.mate = Void do ensure mate = o end
divorce require attached mate do ensure mate = Void; attached old mate as m and then m.mate = Void end
invariant attached mate as m implies m.mate = Current
end
