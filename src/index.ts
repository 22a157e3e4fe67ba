export * from '@podium-lake/bronze';
export * from '@podium-lake/core';
export * from '@podium-lake/gold';
export * from '@podium-lake/report';
export * from '@podium-lake/silver';
