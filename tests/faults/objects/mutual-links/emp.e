note model: boss, rank
class EMP feature
boss: detachable EMP
rank: INTEGER
promote (e: attached EMP) note modify: rank require e.boss = Current; e /= Current do ensure rank = e.rank end
demote require boss = Void do ensure rank = old rank - 1 end
invariant attached boss as b implies b.rank > rank
end
